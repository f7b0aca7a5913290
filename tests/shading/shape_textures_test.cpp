// Textures that draw tiles, windows, flares and other shapes.
#include "tests/shading/textured.h"

namespace reimagine::test {
namespace {

Vec3 polar(float radius, float angle, float z = 0) { return rotationZ(angle).vector({radius, 0, z}); }

TEST_CASE("Checks2 leaves the object between its checks, and coats everything at size 0") {
  CHECK(Textured(Pattern::checks2, {10, 255}).colourAt({5, 5, 5}) == kBare);
  CHECK(Textured(Pattern::checks2, {10, 255}).colourAt({15, 5, 5}) == kPureRed);
  CHECK(Textured(Pattern::checks2, {0, 255}).share(coloured(kPureRed)) == 1);
}

TEST_CASE("Mosaic is all tiles at a grout width of 0, and all grout at 1") {
  const auto mosaic = [](float grout) {
    return Textured(Pattern::mosaic, {10, 255, 0, 0, 0, 0, 255, 0.4F, grout, 0, 255, 0, -1, 0, -1});
  };
  CHECK(mosaic(0).share(isRedToBlue) == 1);
  CHECK(mosaic(0).share(isTilted) > 0.99);
  CHECK(mosaic(1).share(coloured(kPureGreen)) == 1);
}

TEST_CASE("RadChks alternates outward, round Z and along it") {
  const Textured checks(Pattern::radChks, {10, 20, 8, 255});
  CHECK(checks.colourAt(polar(5, 20, 10)) == kBare);
  for (const Vec3 next : {polar(15, 20, 10), polar(5, 65, 10), polar(5, -20, 10), polar(5, 20, 30)})
    CHECK(checks.colourAt(next) == kPureRed);
}

TEST_CASE("Windows are lit between their thresholds, in either order, and have gaps") {
  const auto windows = [](Pattern pattern, float third, float a, float b) {
    return Textured(pattern, {10, 10, third, a, b, 0, 0.4F, 0, 255, 0, 0, 0, 0, 255});
  };
  // A window fills 0.6 of its cell along each of the two axes of the surface.
  for (const Pattern pattern : {Pattern::radWind, Pattern::tubeWind, Pattern::rectWind}) {
    CHECK(windows(pattern, 40, 0, 1).share(isRedToBlue) == Approx(0.36).margin(0.05));
    CHECK(windows(pattern, 40, 0.75F, 0.25F).share(isRedToBlue) == Approx(0.18).margin(0.04));
  }
  CHECK(isRedToBlue(windows(Pattern::radWind, 4, 0, 1).at(polar(25, 135, 5))));
  CHECK(windows(Pattern::radWind, 4, 0, 1).colourAt(polar(25, 95, 5)) == kBare);
  CHECK(windows(Pattern::tubeWind, 4, 0, 1).colourAt(polar(25, 135, 11)) == kBare);
  CHECK(windows(Pattern::rectWind, 10, 0, 1).colourAt({21, 5, 5}) == kBare);
}

TEST_CASE("BathTile has grout between staggered, bevelled tiles") {
  const auto tiles = [](float alternate) {
    return Textured(Pattern::bathTile, {20, 10, 0.1F, 0.1F, 1, 0.5F, 0, alternate, 255});
  };
  CHECK(tiles(0).colourAt({20, 5, 0}) == kPureRed);
  CHECK(tiles(0).colourAt({20, 15, 0}) == kBare);
  CHECK(tiles(0).colourAt({30, 15, 0}) == kPureRed);
  CHECK(!isTilted(tiles(0).at({10, 5, 0})));
  CHECK(tiles(0).at({18, 5, 0}).normal == Near{0.707F, 0, 0.707F});
  CHECK(tiles(1).colourAt({10, 5, 0}) == kBare);
  CHECK(tiles(1).colourAt({30, 5, 0}) == kPureRed);
}

TEST_CASE("DethStar's plates are even without eccentricity, and bevelled at their edges") {
  const auto hull = [](float e) { return Textured(Pattern::dethStar, {20, 20, 20, e, e, e, 0.1F, -0.9F, 255}); };
  CHECK(hull(0).share(coloured(kPureRed), {0.9F, 500, 0}, {40, 0, 0}) == 1);
  CHECK(hull(0).colourAt({30, 10, 0}) == kBare);
  CHECK(hull(1.69F).share(coloured(kPureRed), {0.9F, 500, 0}, {40, 0, 0}) < 0.5);
  CHECK(hull(1.69F).share([](const Patch& p) { return isTilted(p) == (colourOf(p) == kPureRed); }) == 1);
}

TEST_CASE("The dithered shapes repeat with the axis size, and are half-way at their outlines") {
  const std::vector<float> slots{200, 0, 0, 0, 0, 0, 0, 0, 0, 0.6F, 0.1F, 1};
  const Near full{200, 0, 0};
  const Textured discs(Pattern::dithCirc, slots, splat(100)), squares(Pattern::dithRect, slots, splat(100));
  CHECK(discs.colourAt({250, -50, 7}) == full);
  CHECK(discs.colourAt({80, 50, 0}) == Near{150, 50, 50});
  CHECK(discs.colourAt({75, 75, 0}) == kBare);
  CHECK(squares.colourAt({75, 75, 0}) == full);
  CHECK(squares.colourAt({90, 50, 0}) == kBare);

  std::vector<float> inFour = slots;
  inFour.push_back(4);
  const Textured discRings(Pattern::rdDitCir, inFour, splat(100)), squareRings(Pattern::rdDitRec, inFour, splat(100));
  CHECK(discRings.colourAt(polar(250, 135)) == full);
  CHECK(discRings.colourAt(polar(275, 157.5F)) == kBare);
  CHECK(squareRings.colourAt(polar(275, 157.5F)) == full);
  CHECK(squareRings.colourAt(polar(250, 90)) == kBare);
}

TEST_CASE("Hexez paints the walls of hexagons, and Honeycomb and RadComb their cells") {
  const std::vector<float> slots{255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 0.2F, 0, 12};
  const Textured walls(Pattern::hexez, slots, splat(10)), cells(Pattern::honeycomb, slots, splat(10));
  for (const float angle : {0, 60, 120, 180, 240, 300}) {
    CHECK(isRedToBlue(walls.at(polar(5, angle))));
    CHECK(walls.colourAt(polar(10, angle)) == kBare);
    CHECK(cells.colourAt(polar(5, angle)) == kBare);
    CHECK(cells.colourAt(polar(3, angle)) == cells.colourAt({}));
  }
  CHECK(cells.share(isRedToBlue) == Approx(0.64).margin(0.05));
  const Textured rings(Pattern::radComb, slots, splat(10));
  const float secondRing = 10 * std::sqrt(3.0F);
  CHECK(isRedToBlue(rings.at(polar(secondRing, 30))));
  CHECK(rings.colourAt(polar(secondRing, 45)) == kBare);
  CHECK(rings.colourAt(polar(secondRing, -3)) == rings.colourAt(polar(secondRing, 3)));
}

TEST_CASE("DancSprk, Branches and BmpBrnch have as many branches as they are told") {
  for (const Pattern pattern : {Pattern::dancSprk, Pattern::branches, Pattern::bmpBrnch}) {
    const Textured spokes(pattern, {4, 0.5F, 255});
    for (const float angle : {0, 90, 180, 270}) {
      CHECK(spokes.colourAt(polar(12, angle, 50)) == kPureRed);
      CHECK(spokes.colourAt(polar(12, angle + 45)) == kBare);
    }
    CHECK(isTilted(spokes.at(polar(12, 8))) == (pattern == Pattern::bmpBrnch));
  }
}

TEST_CASE("DancSprk and Spark loop as Dist Travelled goes from 0 to 1") {
  const auto dancing = [](float t) {
    return Textured(Pattern::dancSprk, {8, 0.5F, 255, 0, 0, 0, 3, t, 0, 0, 0, 1, 1, 0.2F, 5});
  };
  const auto streak = [](float t) {
    return Textured(Pattern::spark, {t, 3, 255, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0.6F, 0.6F});
  };
  for (const std::function<Textured(float)>& at : {std::function(dancing), std::function(streak)}) {
    const auto unchanged = [&](float t) {
      return at(0).share([later = at(t)](const Patch& p) { return colourOf(p) == later.colourAt(p.position); },
                         splat(30));
    };
    CHECK(unchanged(1) == 1);
    CHECK(unchanged(0.5F) < 0.8);
  }
}

TEST_CASE("Spark runs along Z, as wide as its Y size") {
  const Textured streak(Pattern::spark, {0, 3, 255}, {32, 4, 32});
  CHECK(streak.share(coloured(kPureRed), {0, 0, 500}) == 1);
  CHECK(streak.share(coloured(kBare), {0, 0, 500}, {0, 2.1F, 0}) == 1);
}

TEST_CASE("Twinkle has a solid centre and four long arms, and is clear beyond its radius") {
  const Textured flare(Pattern::twinkle, {255, 0, 0, 0, 255, 0, 0, 0, 255, 100, 1});
  CHECK(flare.colourAt({}) == kPureRed);
  CHECK(filterOf(flare.at({})) == kSolid);
  CHECK(flare.colourAt(polar(50, 30)).g > 100);
  for (const float angle : {0, 90, 180, 270}) {
    CHECK(filterOf(flare.at(polar(85, angle))).r < 230);
    CHECK(filterOf(flare.at(polar(85, angle + 45))) == kClear);
    CHECK(filterOf(flare.at(polar(101, angle))) == kClear);
  }
}

TEST_CASE("Star reaches its outer radius at its points, and its inner one between them") {
  const Textured star(Pattern::star, {80, 60, 6, 0, 0, 255, 0, 0});
  CHECK(star.colourAt({}) == kBare);
  CHECK(star.colourAt(polar(79.8F, 60)) == kPureRed);
  CHECK(filterOf(star.at(polar(79, 60))) == kSolid);
  CHECK(filterOf(star.at(polar(59, 30))) == kSolid);
  CHECK(filterOf(star.at(polar(61, 30))) == kClear);
}

TEST_CASE("Warning_Line slants in XZ, inside its axis box only") {
  const Textured line(Pattern::warningLine, {255, 0, 0, 0, 0, 255, 10});
  CHECK(line.colourAt({5, 0, 0}) == kPureRed);
  CHECK(line.colourAt({15, 0, 0}) == kPureBlue);
  CHECK(line.colourAt({15, 0, 10}) == kPureRed);
  CHECK(line.colourAt({45, 0, 0}) == kBare);
}

}  // namespace
}  // namespace reimagine::test
