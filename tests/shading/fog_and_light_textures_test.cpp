// Textures that set a fog's length, or tint a light.
#include "tests/shading/textured.h"

namespace reimagine::test {
namespace {

TEST_CASE("Ghost keeps the fog's length facing the ray, and reaches its own or none at the outline") {
  CHECK(Textured(Pattern::ghost, {1200, 1}).facing(1).fogLength == Approx(10));
  CHECK(Textured(Pattern::ghost, {1200, 1}).facing(0).fogLength == Approx(1200));
  CHECK(Textured(Pattern::ghost, {1200, 0.5F}).facing(0).fogLength > 1e6F);
}

TEST_CASE("Nebula's thickest wisps take the central colour") {
  const Textured nebula(Pattern::nebula, {325, 1, 0, 5, 0.2F, 1, 1, 0, 0, 0, 0, 0, 0, 255, 0, 0});
  CHECK(nebula.facing(0).fogLength == Approx(325));
  CHECK(nebula.share([](const Patch& p) { return p.fogLength < 30 && colourOf(p).r > 240; }) > 0.03);
  CHECK(nebula.share([](const Patch& p) { return p.fogLength > 160 && colourOf(p) == kBare; }) > 0.03);
}

TEST_CASE("FogTop follows the fog curve toward +Z") {
  const Textured top(Pattern::fogTop, {200, 0.5F});
  for (const auto& [z, length] : {std::pair{-32.0F, 10}, {-16.0F, 105}, {0.0F, 200}, {16.0F, 400}})
    CHECK(top.at({0, 0, z}).fogLength == Approx(length));
  CHECK(top.at({0, 0, 32}).fogLength > 1e6F);
}

TEST_CASE("FogPaint is thick where the colour so far is red") {
  const auto over = [](float red) {
    return Textured(Pattern::checks2, {0, red})
        .then(Pattern::fogPaint, {250, 0.8F, 0, 0, 0, 255, 0, 0, 0, 0, 255})
        .at({});
  };
  CHECK(over(255).fogLength == Approx(10).margin(0.01));
  CHECK(colourOf(over(255)) == kPureGreen);
  CHECK(over(51).fogLength == Approx(250).margin(0.01));
  CHECK(colourOf(over(0)) == kPureBlue);
}

TEST_CASE("Caustics is a net of bright lines that depends only on the way from the light") {
  const Textured net(Pattern::caustics, {6, 0, 0, 10, 2, 0, 0, 0, 0, 1});
  int bright = 0, dark = 0;
  for (std::uint32_t k = 0; k < 500; ++k) {
    const Rgba8 tint = net.tintAt(randomInCube(k));
    CHECK(net.tintAt(randomInCube(k) * 64) == tint);
    bright += tint.r > 170 ? 1 : 0;
    dark += tint.r < 85 ? 1 : 0;
  }
  CHECK(bright > 25);
  CHECK(dark > 2 * bright);
}

TEST_CASE("SoftEdge fades the outer share of a round or rectangular beam") {
  const Textured soft(Pattern::softEdge, {0.4F});
  CHECK(soft.tintAt({6, 100, 12}) == kClear);
  CHECK(soft.tintAt({16, 200, 0}) == Near{127.5F});
  CHECK(soft.tintAt({0, 100, 16}) == Near{127.5F});
  CHECK(soft.tintAt({10, 100, 0}) == kSolid);
  CHECK(soft.tintAt({4.8F, 100, 6.4F}, Lamp::Beam::kRound) == Near{127.5F});
}

TEST_CASE("FrnchWin has bars between its panes") {
  const Textured window(Pattern::frnchWin, {4, 2, 0.1F, 0.2F});
  CHECK(window.tintAt({5, 100, 5}) == kClear);
  CHECK(window.tintAt({0.9F, 100, 5}) == kSolid);
  CHECK(window.tintAt({1.1F, 100, 5}) == kClear);
  CHECK(window.tintAt({5, 100, 10.4F}) == kSolid);
  CHECK(window.tintAt({5, 100, 10.6F}) == kClear);
}

TEST_CASE("Strobe swings between its colours once in each cycle") {
  const auto at = [](float t) { return Textured(Pattern::strobe, {2, 255, 0, 0, 0, 0, 255, t}).tintAt({0, 9, 0}); };
  CHECK(at(0) == kPureRed);
  CHECK(at(0.125F) == Near{127.5F, 0, 127.5F});
  CHECK(at(0.25F) == kPureBlue);
  CHECK(at(0.5F) == kPureRed);
}

}  // namespace
}  // namespace reimagine::test
