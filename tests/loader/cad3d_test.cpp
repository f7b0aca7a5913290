// 3D2 models and the two kinds of template.
#include "scenes/src/writers/cad3d.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

/// A square 20 wide, facing the camera, in palette entry `colour`.
Data panel(const Cad3dHeader& header, int colour = 7) {
  return cad3dFile(header, {cad3dObject("PANEL", makeParallelogram({-10, 0, -10}, {20, 0, 0}, {0, 0, 20}), colour)});
}

TEST_CASE_METHOD(Sandbox, "3D2 lights are points of brightness / 7, stored Z first, on top of the ambient light") {
  CHECK(probe(panel({.lights = {{{7, {30, -40, 0}}}}})) == Near{204, 0, 0});
  CHECK(probe(panel({.lights = {{{}, {2, {0, -40, 0}}, {1, {0, -30, 40}}}}, .ambient = 1}, 14)) ==
        Near{131.1F});  // (2 + 0.6 + 1) / 7
  CHECK(named(pose(panel({.lights = {{{}, {}, {3, {1, -60, 3}}}}})), "light C").position() == Near{1, -60, 3});
}

TEST_CASE_METHOD(Sandbox, "3D2 takes its background and face colours from the palette") {
  Cad3dHeader header{.lights = {{{7, {0, -40, 0}}}}};
  header.palette[0] = 0x123;
  CHECK(probe(panel(header), 50) == Near{36.4F, 72.9F, 109.3F});
  CHECK(probe(panel(header, 4)) == Near{255, 0, 0});
  CHECK(probe(panel(header, 8)) == Near{255});
}

TEST_CASE_METHOD(Sandbox, "The period look shades through the face's palette group") {
  // 0.6 of the way from entry 1 to 7 rounds to entry 5, which is 5/7 red, or 11/15.
  CHECK(probe(panel({.lights = {{{7, {40, -30, 0}}}}}), 0, 0, {"--look", "period"}) == Rgba8{187, 0, 0});
  CHECK(probe(panel({.ambient = 1}, 1), 0, 0, {"--look", "period"}) == Rgba8{68, 0, 0});  // entry 2
}

TEST_CASE_METHOD(Sandbox, "Outline and edges draw only the flagged edges") {
  const Data file = panel({.lights = {{{7, {0, -30000, 0}}}}, .wire = 14, .outline = 11});
  const auto draw = [&](const char* mode) {
    return render(file, {"--draw", mode, "--camera=0,-100,0", "--look-at", "0,0,0", "--fov", "18.18"});
  };
  // Two pixels to the unit: the square covers columns 12 to 51, and its unflagged diagonal crosses (31, 24).
  const Picture outline = draw("outline"), edges = draw("edges");
  CHECK(outline.at(12, 24) == Near{145.7F});
  CHECK(outline.at(31, 24) == Near{255, 0, 0});
  CHECK(edges.at(51, 24) == Near{255});
  CHECK(edges.at(31, 24) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "An all-zero 3D2 header gets a grey ramp and default lights") {
  const Picture picture = render(panel({.palette = {}, .groupStarts = {}, .wire = 0}, 15));
  CHECK(picture.at(32, 24).r > 100);
  CHECK_THAT(messages, Contains("lights are off") && Contains("palette"));
}

TEST_CASE_METHOD(Sandbox, "A spin template turns its outline about Z") {
  const auto spin = [](int connected) { return words({3, 4, connected, 0, 100, 100, -50, -50, 20}); };
  const Scene open = pose(spin(0), 1, {.as = Template::kSpin});
  CHECK(boundsOf(open).low == Near{-10, -10, -2});
  CHECK(boundsOf(open).high == Near{10, 10, 5});
  CHECK(countTriangles(open) == 4 + 8);
  CHECK(countTriangles(pose(spin(1), 1, {.as = Template::kSpin})) == 4 + 8 + 4);
  CHECK_THAT(attempt(words({3, 400}), {"--as", "spin"}).err, Contains("segment count at byte 2"));
  CHECK_THAT(attempt(spin(0)).err, Contains("--as spin"));
}

TEST_CASE_METHOD(Sandbox, "An extrude template is capped, even where it is concave") {
  const Data ell = words({6, 2, 0, 200, 200, 100, 100, 0, 0, 0, -50, -50, -150, -150});
  const Scene scene = pose(ell, 1, {.as = Template::kExtrude});
  CHECK(countTriangles(scene) == 2 * 6 * 2 + 2 * 4);
  CHECK(boundsOf(scene).high == Near{20, 5, 15});
  CHECK(probe(ell, 5, 12, {"--as", "extrude"}).r > 0);
  CHECK(probe(ell, 12, 7, {"--as", "extrude"}).r == 0);
}

}  // namespace
}  // namespace reimagine::test
