// Textures that colour a surface by noise, by its normal or by what lies below them.
#include "tests/shading/textured.h"

namespace reimagine::test {
namespace {

TEST_CASE("Agate ramps from the object's colour through its three") {
  const auto blends = [](float a, float b, float c, float d) {
    return Textured(Pattern::agate, {12, 9, 8, a, b, c, d, 255, 0, 0, 0, 255, 0, 0, 0, 255});
  };
  CHECK(blends(2, 3, 4, 5).share(coloured(kBare)) == 1);
  CHECK(blends(-2, -1, 2, 3).share([](const Patch& p) { return colourOf(p).b == 0; }) == 1);
  CHECK(blends(-4, -3, -2, -1).share(coloured(kPureBlue)) == 1);
  for (const Near& colour : {kBare, kPureBlue}) CHECK(blends(0.2F, 0.4F, 0.6F, 0.8F).share(coloured(colour)) > 0.05);
}

TEST_CASE("ColrNoiz varies only the channels that it is told to") {
  const Textured grey(Pattern::colrNoiz, {0, 0, 140, 140, 140, 0, 0, 0, 0.2F});
  CHECK(grey.share(
            [](const Patch& p) { return colourOf(p).r == colourOf(p).b && std::abs(colourOf(p).r - 140) <= 51; }) == 1);
  CHECK(grey.share(coloured({140})) < 0.2);
  const Textured red(Pattern::colrNoiz, {0, 0, 140, 140, 140, 0.3F});
  CHECK(red.share([](const Patch& p) { return colourOf(p).g == 140; }) == 1);
  CHECK(red.share(coloured({140})) < 0.2);
}

TEST_CASE("Fire rises along +Y from a solid centre, is clear outside, and moves with time") {
  std::vector<float> slots{2.5F, 1, 255, 255, 0, 255, 0, 0, 0, 0, 0, 255, 255, 255, 0, 1};
  const Textured fire(Pattern::fire, slots, splat(100));
  const auto clear = [](const Patch& p) { return filterOf(p) == kClear; };
  CHECK(fire.share([](const Patch& p) { return filterOf(p) == kSolid && colourOf(p).g > 120; }, {1, 1, 500},
                   {0, 2, 0}) == 1);
  CHECK(fire.share(clear, {500, 49, 500}, {0, -50, 0}) == 1);
  CHECK(fire.share(clear, {500, 10, 500}, {0, 120, 0}) == 1);
  slots[14] = 0.5F;
  const Textured later(Pattern::fire, slots, splat(100));
  CHECK(fire.share([&](const Patch& p) { return colourOf(p) != later.colourAt(p.position); }, {5, 5, 500}, {0, 20, 0}) >
        0.8);
}

TEST_CASE("FireBall fades from colour 1 at its centre to colour 2 and its filter outside") {
  const Textured ball(Pattern::fireBall, {0, 255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 1});
  CHECK(ball.colourAt({}) == kPureRed);
  CHECK(filterOf(ball.at({})) == kSolid);
  CHECK(ball.colourAt({200, 0, 0}) == kPureBlue);
  CHECK(filterOf(ball.at({200, 0, 0})) == kClear);
}

TEST_CASE("Hardwood and EasyWood have a ring round Z to each size") {
  const Textured hard(Pattern::hardwood, {10, 10, 36, 0, 0, 0, 0, 0, 255, 0, 0, -1});
  CHECK(hard.colourAt({7.5F, 0, 0}).r > 180);
  CHECK(hard.colourAt({0, 17.5F, 90}) == hard.colourAt({7.5F, 0, 0}));
  CHECK(hard.colourAt({20.2F, 0, 0}) == kBare);
  const Textured easy(Pattern::easyWood, {255, 0, 0, 0, 0, 0, 0, 0, 0, 10, 10, 50, 0, 0.4F});
  CHECK(easy.colourAt({12, 16, 77}) == kPureRed);
  CHECK(easy.colourAt({0, 23, 5}) == kBare);
  CHECK(easy.share(isTilted) == 0);
}

TEST_CASE("WormVein and Dirt leave the object between their marks, and a negative triple alone") {
  const Textured veins(Pattern::wormVein, {40, 0.5F, 1, 0, 0.3F, 0.5F, 255, 0, 0, -1, 255, 255, 50, 50, 50});
  const Textured dirt(Pattern::dirt, {255, 0, 0, -1, 255, 255, 50, 50, 50, 1});
  for (const Textured& marked : {veins, dirt}) {
    CHECK(marked.share(coloured(kBare)) > 0.08);
    CHECK(marked.share([](const Patch& p) { return colourOf(p).r > 200 && filterOf(p).r > 30; }) > 0.03);
    CHECK(marked.share([](const Patch& p) { return reflectOf(p) == kSolid; }) == 1);
  }
}

TEST_CASE("Rainbow colours by the direction of the normal") {
  const Textured rainbow(Pattern::rainbow, {255, 0, 0, 0, 1, 0, 255, 0, 0, 0, 0, 0, 255});
  CHECK(colourOf(rainbow.at({}, {0, -1, 0})) == kPureGreen);
  CHECK(colourOf(rainbow.facing(0.8F)) == Near{91.8F, 0, 163.2F});
  CHECK(filterOf(rainbow.facing(0.8F)) == Near{91.8F});
}

TEST_CASE("Fakely is half-way at its threshold, in the attribute that it targets") {
  const auto fakely = [](float target) {
    return Textured(Pattern::fakely, {target, 0, 0, 0, 0, 0, 0.8F, 0, 255, 0, 0, 0, 0, 255});
  };
  CHECK(colourOf(fakely(0).facing(1)) == kPureBlue);
  CHECK(colourOf(fakely(0).facing(0.8F)) == Near{127.5F, 0, 127.5F});
  CHECK(colourOf(fakely(0).facing(0.1F)) == kPureRed);
  CHECK(reflectOf(fakely(1).facing(1)) == kPureBlue);
  CHECK(filterOf(fakely(2).facing(1)) == kPureBlue);
  CHECK(colourOf(fakely(2).facing(1)) == kBare);
}

TEST_CASE("CndyAppl darkens toward the outline") {
  CHECK(colourOf(Textured(Pattern::cndyAppl).facing(1)) == kBare);
  CHECK(colourOf(Textured(Pattern::cndyAppl).facing(0.6F)) == Near{60});
}

TEST_CASE("Fuzz has no balls at clip 0, and overlapping ones at 0.9") {
  const auto bare = [](float dispersion, float clip) {
    return Textured(Pattern::fuzz, {5, 5, 5, 0, 0, 0, 0, dispersion, clip, 255}).share(coloured(kBare));
  };
  CHECK(bare(1, 0) == 1);
  CHECK(bare(0, 0.9F) == 1);
  CHECK(bare(1, 0.9F) < 0.1);
  CHECK(1 - bare(0.5F, 0.3F) == Approx(0.5 * 4 / 3 * kPi * 0.027).margin(0.025));
}

TEST_CASE("Confetti paints the cubes between V1 and V2, each in one colour between the two") {
  const Textured specks(Pattern::confetti, {4, 0.3F, 0.55F, 255, 0, 0, 0, 0, 255});
  CHECK(specks.share(isRedToBlue) == Approx(0.25).margin(0.04));
  CHECK(specks.share(coloured(kBare)) == Approx(0.75).margin(0.04));
  CHECK(specks.share([&](const Patch& p) {
    return colourOf(p) == specks.colourAt(floorOf(p.position / 4) * 4 + splat(2));
  }) > 0.99);
}

TEST_CASE("Pastella blends its four colours, and Camo keeps them solid") {
  const std::vector<float> slots{20, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0};
  const Textured soft(Pattern::pastella, slots), camo(Pattern::camo, slots);
  double softShare = 0, solidShare = camo.share(coloured(kBare));
  for (const Near& colour : {kPureRed, kPureGreen, kPureBlue, Near{0}}) {
    CHECK(soft.share([&](const Patch& p) {
      return largest(abs(p.finish.colour * 255 - Vec3{colour.x, colour.y, colour.z})) < 60;
    }) > 0.01);
    CHECK(camo.share(coloured(colour)) > 0.1);
    softShare += soft.share(coloured(colour));
    solidShare += camo.share(coloured(colour));
  }
  CHECK(softShare < 0.1);
  CHECK(solidShare == Approx(1));
}

TEST_CASE("Each point of ClrNoiz2, RefNoiz2 and FilNoiz2 lies between two of the three values") {
  const std::vector<float> slots{9, 9, 9, 1, 1, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255};
  for (const auto& row :
       {std::pair{Pattern::clrNoiz2, &colourOf}, {Pattern::refNoiz2, &reflectOf}, {Pattern::filNoiz2, &filterOf}}) {
    const Textured paint(row.first, slots);
    const auto of = row.second;
    CHECK(paint.share([&](const Patch& p) {
      return of(p).r * of(p).b == 0 && std::abs(of(p).r + of(p).g + of(p).b - 255) <= 1;
    }) == 1);
    for (const Near& value : {kPureRed, kPureBlue})
      CHECK(paint.share([&](const Patch& p) { return of(p) == value; }) > 0.03);
    CHECK(paint.share(coloured(kBare)) == (row.first == Pattern::clrNoiz2 ? 0 : 1));
  }
}

TEST_CASE("MntnTop and CoolFir change toward +Z, and CoolFir's rags are long") {
  std::vector<float> slots{0, 0, 0, 0, 200, 0, 0, 0, -1, 0, 0, 255, 255, 255};
  for (const Pattern pattern : {Pattern::mntnTop, Pattern::coolFir}) {
    const Textured top(pattern, slots);
    CHECK(top.colourAt({5, 5, -32}) == kBare);
    CHECK(top.colourAt({5, 5, 0}) == Near{150, 50, 50});
    CHECK(filterOf(top.at({5, 5, 32})) == kClear);
  }
  slots.insert(slots.end(), {1, 3});
  const Textured steam(Pattern::coolFir, slots, splat(400));
  CHECK(steam.change({0, 0, 15}) < steam.change({15, 0, 0}) / 2);
}

TEST_CASE("Splotch multiplies the colour by its curve") {
  const Textured stains(Pattern::splotch,
                        {1, 1, 1, 1, 0.4F, 0.4F, 0.4F, 0.4F, 0, 0.1F, 0.2F, 0.5F, 0.5F, 0.8F, 0.9F, 1});
  CHECK(stains.share(coloured(kBare)) == Approx(0.5).margin(0.06));
  CHECK(stains.share(coloured({40})) == Approx(0.5).margin(0.06));
}

TEST_CASE("Terra is half land and half sea, each with its own blend and bump") {
  const Textured world(Pattern::terra, {0, 0.2F, 10, 2, 1, 255, 0, 0, 0.5F, 1, 0, 0, 200, 0, 0.5F});
  CHECK(world.share(coloured(kPureRed)) == Approx(0.5).margin(0.06));
  CHECK(world.share([](const Patch& p) {
    return isTilted(p) ? colourOf(p) == kPureRed : colourOf(p) == Near{50, 50, 150};
  }) > 0.99);
}

TEST_CASE("Clouds blend the sky's colour and filter with the clouds'") {
  const Textured sky(Pattern::clouds, {0, 0, 255, 255, 0, 0, 255, 255, 255, 0, 0, 0});
  CHECK(sky.share([](const Patch& p) { return isRedToBlue(p) && filterOf(p).g == colourOf(p).b; }) == 1);
  for (const Near& colour : {kPureRed, kPureBlue}) CHECK(sky.share(coloured(colour)) > 0.03);
}

TEST_CASE("Metal 5 is silver, and slot 8 makes it smooth") {
  const Patch silver = Textured(Pattern::metals, {5, 0, 0, 0, 0, 0, 0, 0, 1}).at({1, 2, 3});
  CHECK(smallest(silver.finish.colour) > 0.8F);
  CHECK(smallest(silver.finish.reflect) > 0.3F);
  CHECK(!isTilted(silver));
  CHECK(Textured(Pattern::metals, {5}).share(isTilted) > 0.9);
}

TEST_CASE("Check-B and KColr-B bring back the colour that their A kept") {
  const auto repainted = [] {
    return Textured(Pattern::checks2, {0, 255, 0, 0})
        .then(Pattern::keepColour, {4})
        .then(Pattern::checks2, {0, 0, 0, 255});
  };
  CHECK(repainted().then(Pattern::checkB, {}, splat(20)).colourAt({10, 10, 10}) == kPureBlue);
  CHECK(repainted().then(Pattern::checkB, {}, splat(20)).colourAt({30, 10, 10}) == kPureRed);
  const auto keyed = [&](float invert, float above) {
    return repainted().then(Pattern::kColrB, {0, 0, 200, invert, 0, 0, 0, 0, 9, 9, 9, 9, 9, above}).colourAt({});
  };
  CHECK(keyed(0, 60) == kPureRed);
  CHECK(keyed(0, 50) == kPureBlue);
  CHECK(keyed(1, 50) == kPureRed);
}

TEST_CASE("Transpar, Trans_Mod, BrghtMap, ClipMap and ClipTran read the layers below") {
  const Vec3 even{5, 5, 5}, odd{15, 5, 5};
  const auto over = [](float red, float filter, Pattern pattern, const std::vector<float>& slots = {}) {
    return Textured(Pattern::checks, {10, red, 0, 0, 90, 90, 90, filter, filter, filter}).then(pattern, slots);
  };
  CHECK(filterOf(over(200, 0, Pattern::transpar, {0.5F}).at(odd)) == Near{100, 0, 0});
  CHECK(filterOf(over(200, 0, Pattern::transMod, {203, 0, 0, 5, 0, 255, 0}).at(odd)) == kPureGreen);
  CHECK(filterOf(over(200, 0, Pattern::transMod, {207, 0, 0, 5, 0, 255, 0}).at(odd)) == kSolid);
  const Textured bright = over(200, 40, Pattern::brghtMap, {200, 0, 0, -1});
  CHECK(bright.at(odd).finish.brightness == 1);
  CHECK(reflectOf(bright.at(odd)) == kSolid);
  CHECK(filterOf(bright.at(odd)) == Near{40});
  CHECK(bright.at(even).finish.brightness == 0);
  for (const Textured& clipped : {over(0, 0, Pattern::clipMap), over(200, 255, Pattern::clipTran)}) {
    CHECK(clipped.at(odd).finish.specular == Near{0});
    CHECK(clipped.at(even).finish.specular == Near{1});
  }
}

TEST_CASE("FractalColor ramps to colour 1 and then 2, unless it is faded") {
  const auto ramp = [](float fade) {
    return Textured(Pattern::fractalColor, {20, 4, 0.5F, 0.5F, 0, 0, 0, 0, 0.5F, 255, 0, 0, 0, 0, 255, fade});
  };
  for (const Near& colour : {kPureRed, kPureBlue}) CHECK(ramp(0).share(coloured(colour)) == Approx(0.5).margin(0.06));
  CHECK(ramp(1).share(coloured(kBare)) == 1);
}

TEST_CASE("VeinedMarble has a vein to each spacing, which turbidity bends") {
  const auto marble = [](float turbidity) {
    return Textured(Pattern::veinedMarble, {20, 4, 0.5F, 0.5F, 0, 0, 5, 30, turbidity, 1, 255, 0, 0});
  };
  CHECK(marble(0).share(coloured(kPureRed), {0, 500, 500}, {60, 0, 0}) == 1);
  CHECK(marble(0).colourAt({45, 3, 3}) == kBare);
  CHECK(marble(1).share(coloured(kPureRed), {0, 500, 500}, {60, 0, 0}) < 0.1);
}

TEST_CASE("BlobF makes holes where the noise lies in its band") {
  const auto holes = [](float start, float end) {
    return Textured(Pattern::blobF, {20, 3, 0.5F, 0.5F, 0, 0, start, start, end, end, 255, 255, 255})
        .share([](const Patch& p) { return filterOf(p) == kClear; });
  };
  CHECK(holes(0.5F, 2) == Approx(0.5).margin(0.06));
  CHECK(holes(-1, 0.5F) + holes(0.5F, 2) == Approx(1));
}

TEST_CASE("LinearSm and LinearTurb change over their width from their start") {
  const Textured smooth(Pattern::linearSm, {10, 20, 0, 200, 0, 0});
  CHECK(smooth.colourAt({0, 0, 10}) == kBare);
  CHECK(smooth.colourAt({0, 0, 20}) == Near{150, 50, 50});
  CHECK(smooth.colourAt({0, 0, 30}) == Near{200, 0, 0});
  const Textured ragged(Pattern::linearTurb, {10, 0, 0, 8, 20, 3, 0.5F, 0.5F, 0, 0, 255, 0, 0});
  const auto painted = [&](float z) { return ragged.share(coloured(kPureRed), {500, 500, 0}, {0, 0, z}); };
  CHECK(painted(1) == 0);
  CHECK(painted(10) == Approx(0.5).margin(0.06));
  CHECK(painted(19) == 1);
}

}  // namespace
}  // namespace reimagine::test
