// Textures that turn the normal.
#include "tests/shading/textured.h"

namespace reimagine::test {
namespace {

TEST_CASE("BumpNoiz and Bump turn only the normal, and a negative bump inverts the relief") {
  const auto smooth = [](float bump) { return Textured(Pattern::bumpNoiz, {40, 40, 20, 0, bump}); };
  const auto fractal = [](float bump) { return Textured(Pattern::fractalBump, {40, 3, 0.5F, 0.5F, bump}); };
  for (const std::function<Textured(float)>& with : {std::function(smooth), std::function(fractal)}) {
    CHECK(with(0.4F).share(isTilted) > 0.99);
    CHECK(with(0.4F).share(coloured(kBare)) == 1);
    CHECK(with(0.4F).share([sunk = with(-0.4F)](const Patch& p) {
      return sunk.at(p.position).normal == Near{-p.normal.x, -p.normal.y, p.normal.z, 1e-4F};
    }) == 1);
  }
  CHECK(Textured(Pattern::fractalBump, {40, 3, 0.5F, 0.5F, 1, 1}).share(isTilted) == 0);
}

TEST_CASE("Peened colours its dents, Pebbled what lies between its bumps, and Crumpled leaves nothing flat") {
  const auto dents = [](Pattern pattern, float rim, float dispersion = 1) {
    return Textured(pattern, {10, 10, 10, 0, 0, 0, 0, -0.6F, 0, rim, 255, 0, 0, 0.6F, dispersion});
  };
  const auto flatAnd = [](Near colour) {
    return [colour](const Patch& p) { return !isTilted(p) && colourOf(p) == colour; };
  };
  const double flat = 1 - dents(Pattern::peened, 0.3F).share(isTilted);
  CHECK(flat > 0.5);
  CHECK(dents(Pattern::peened, 0.3F).share(flatAnd(kBare)) == Approx(flat).margin(0.005));
  CHECK(dents(Pattern::peened, 0.3F).share(coloured(kBare)) < 0.98);
  CHECK(dents(Pattern::peened, 0.3F, 0.5F).share(isTilted) == Approx((1 - flat) / 2).margin(0.04));
  CHECK(dents(Pattern::pebbled, 0.3F).share(flatAnd(kPureRed)) == Approx(flat).margin(0.005));
  CHECK(dents(Pattern::crumpled, 2).share(isTilted) > 0.99);
}

TEST_CASE("DinoSkin's scales have coloured tops, and fall away from them") {
  const auto skin = [](float clip) {
    return Textured(Pattern::dinoSkin, {10, 10, 10, 0, 0, 0, 0, 1, 0, 0.5F, 255, 0, 0, clip});
  };
  CHECK(skin(0).share(coloured(kBare)) == 1);
  CHECK(skin(1.73F).share(coloured(kBare)) < 0.01);
  CHECK(skin(0.8F).colourAt({20, 10, 0}) == kPureRed);
  CHECK(skin(0.8F).colourAt({25, 15, 0}) == kBare);
  CHECK(skin(0.8F).at({23, 10, 0}).normal.x > 0.2F);
}

TEST_CASE("Leather has pores of its size, and no colour") {
  const Textured hide(Pattern::leather, {3, 3, 3, 0.4F, 0.6F, 0, 0, 0, 0, 0, 0, 0, 0, 0, -2});
  CHECK(hide.share(coloured(kBare)) == 1);
  CHECK(hide.change({0.1F, 0, 0}) < hide.change({3, 0, 0}) / 4);
  CHECK(hide.change({3, 0, 0}) > 0.7F * hide.change({100, 0, 0}));
}

TEST_CASE("FrogSkin has raised spots among flat speckles") {
  const Textured frog(Pattern::frogSkin, {10, 255, 0, 0, 0, 0, 255, 0.5F});
  for (const Near& colour : {kPureRed, kPureBlue, kBare}) CHECK(frog.share(coloured(colour)) > 0.05);
  CHECK(frog.share([](const Patch& p) { return colourOf(p) == kPureRed && !isTilted(p); }) < 0.005);
}

TEST_CASE("Wrinkle runs along its longest size, between its two colours") {
  const Textured bark(Pattern::wrinkle, {5, 5, 100, 1, 0.5F, 4, 0.1F, 0.4F, 255, 0, 0, 0, 0, 255});
  CHECK(bark.share(isRedToBlue) == 1);
  CHECK(bark.change({0, 0, 2}) < bark.change({2, 0, 0}) / 4);
}

TEST_CASE("Cracks are thin coloured grooves") {
  const Textured mud(Pattern::cracks, {0, 1, 2, 0.1F, 1, 0.2F, -1, -1, 255, 0, 0, 0, 1, 0.5F});
  CHECK(mud.share(coloured(kBare)) > 0.6);
  CHECK(mud.share([](const Patch& p) { return colourOf(p) == kPureRed && isTilted(p); }) > 0.03);
}

TEST_CASE("Waves and Disturbed repeat with their wavelength") {
  const Textured swell(Pattern::waves, {20, 0.5F}), ripples(Pattern::disturbed, {1, 20, 80});
  for (const Textured& water : {swell, ripples}) {
    const Vec3 normal = water.at({105, 0, 0}).normal;
    CHECK(std::abs(normal.x) > 0.3F);
    CHECK(water.at({125, 0, 0}).normal == Near{normal.x, 0, normal.z});
    CHECK(water.at({115, 0, 0}).normal == Near{-normal.x, 0, normal.z});
  }
  CHECK(ripples.at({0, 20, 0}).normal.x == Approx(0).margin(1e-4));  // midway between the centres
}

TEST_CASE("DripDrop's ring spreads with Dist Travelled, and Rain stays in its box") {
  const auto drop = [](float t) { return Textured(Pattern::dripDrop, {20, 100, 2, 2, 4, 4, 1, 1, t}); };
  CHECK(isTilted(drop(0).at({17, 0, 0})));
  CHECK(!isTilted(drop(0).at({57, 0, 0})));
  CHECK(!isTilted(drop(0.5F).at({17, 0, 0})));
  CHECK(isTilted(drop(0.5F).at({0, 57, 0})));
  const Textured rain(Pattern::rain, {2, 10, 2, 2, 2, 2, 1, 1, 0.3F}, splat(200));
  CHECK(rain.share(isTilted, splat(200)) > 0.1);
  CHECK(rain.share(isTilted, splat(100), {311, 0, 0}) == 0);
}

}  // namespace
}  // namespace reimagine::test
