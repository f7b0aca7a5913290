// Surface attributes, the sky and the fade, with pixels worked out from docs/rendering-model.md.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

const Globals kBlueSky{.ambient = grey(255), .horizon = {0, 0, 200}, .zenith = {0, 0, 200}};

TEST_CASE_METHOD(Sandbox, "Reflect and filter take their share from the colour") {
  Node pane = wall({200, 0, 0});
  pane.reflect = grey(51);
  CHECK(probe(cell({pane}, kBlueSky)) == Near{160, 0, 40});
  pane.filter = grey(102);  // 200 x 0.8 x 0.6, and 0.4 of the green wall behind
  CHECK(probe(cell({pane, wall({0, 250, 0}, 50)}, kBlueSky)) == Near{96, 100, 40});
}

TEST_CASE_METHOD(Sandbox,
                 "A highlight is the mirror direction's cosine to a power, which each program has its own way") {
  const auto shine = [&](const Data& more) {
    Node shiny = wall({});
    shiny.specular = 200;
    shiny.hardness = 2;
    shiny.reflect = grey(255);
    shiny.more = more;
    return probe(cell({shiny, sunAt({300, -400, 0})}));
  };
  CHECK(shine("") == Near{102.4F});                                               // 200 x 0.8^(2 + 1)
  CHECK(shine(chunk("PRP1", bytes({0, 0, 0, 0, 0, 0, 1, 0}))) == Near{160});      // 0 acts as 4, and 4 / 4 = 1
  CHECK(shine(chunk("PRP1", bytes({0, 11, 0, 0, 0, 0, 1, 0}))) == Near{108.3F});  // 11 / 4
  CHECK(shine(chunk("PRP2", bytes({0, 11, 0, 0, 0, 0, 1, 0}))) == Near{86.6F});   // (11 + 4) / 4
}

TEST_CASE_METHOD(Sandbox, "Lights put no highlight on a bright object") {
  Node bright = wall({255, 0, 0}, 0, GENERATE(kTurboSilver, kImagine));
  bright.bright = true;
  bright.specular = 255;
  CHECK(probe(cell({bright, sunAt({0, -400, 0})})) == Near{255, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "SPC1 colours a highlight, and SPC2 overdrives it") {
  Node shiny = wall({}, 0, kImagine);
  shiny.more = chunk("SPC1", bytes({0, 100, 50, 0}));
  CHECK(probe(cell({shiny, sunAt({0, -400, 0})})) == Near{100, 50, 0});
  shiny.more = chunk("SPC2", bytes({0, 100, 50, 0}) + fracts({0.5}));
  CHECK(probe(cell({shiny, sunAt({0, -400, 0})})) == Near{150, 75, 0});
}

TEST_CASE_METHOD(Sandbox, "Brightness blends the lighting towards 1") {
  Node bright = wall(grey(200));
  bright.bright = true;
  CHECK(probe(cell({bright})) == Near{200});
  bright = wall(grey(200), 0, kImagine);
  bright.lamp = 0x8000;
  CHECK(probe(cell({bright})) == Near{200});
  bright.lamp = 0;
  bright.more = chunk("PRP2", bytes({51, 0, 0, 0, 0, 0, 1, 0}));
  CHECK(probe(cell({bright}, {.ambient = grey(102)})) == Near{104});  // 200 x (0.4 + 0.6 x 0.2)
}

TEST_CASE_METHOD(Sandbox, "Refraction follows Snell's law into and out of a solid") {
  // At 45 degrees through 20 units of index 1.5, a ray shifts sideways by 20 sin(45 - 28.126) / cos 28.126 = 6.58.
  const Node slab{
      .mesh = transformed(box({-60, -10, -60}, {60, 10, 60}), rotationZ(45)), .filter = grey(255), .index = 1.5};
  const auto mark = [](float x) { return Node{.mesh = box({x - 0.1F, 90, -1}, {x + 0.1F, 91, 1})}; };
  CHECK(probe(ambientCell({slab, mark(-6.58F)})) == Near{255});
  CHECK(probe(ambientCell({slab, mark(0)})) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "Total internal reflection turns the filter into a mirror") {
  // A right-angled prism sends the ray up, where the sky is red.
  Mesh prism;
  prism.points = {{-9, 0, -9}, {-9, 0, 9}, {-9, 18, 9}, {9, 0, -9}, {9, 0, 9}, {9, 18, 9}};
  prism.triangles = {{0, 1, 4}, {0, 4, 3}, {1, 2, 5}, {1, 5, 4}, {0, 2, 5}, {0, 5, 3}};
  const Node glass{.mesh = prism, .filter = grey(255), .index = 1.5, .smooth = false};
  CHECK(probe(cell({glass}, {.zenith = {255, 0, 0}}), 2) == Near{255, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "Glossy and shiny coats are opaque, and reflect by Fresnel") {
  Node coated = wall({200, 0, 0});
  coated.index = 2;  // head on, (1/3)^2 is reflected
  coated.filter = grey(128);
  coated.glossy = true;
  CHECK(probe(cell({coated, wall({0, 255, 0}, 50)}, kBlueSky)) == Near{100.4F, 0, 22.2F});
  coated.dialect = kImagine;
  coated.shininess = 204;
  CHECK(probe(cell({coated, wall({0, 255, 0}, 50)}, kBlueSky)) == Near{200, 0, 8.9F});  // 22.2 x 0.502 x 0.8
}

TEST_CASE_METHOD(Sandbox, "Roughness scatters the light, the same way every time") {
  Node rough = wall(grey(255), 0, GENERATE(kTurboSilver, kImagine));
  rough.roughness = 255;
  const Data file = cell({rough, sunAt({0, -30000, 0})});
  const Picture picture = render(file);
  const auto [darkest, brightest] =
      std::minmax_element(picture.pixels.begin(), picture.pixels.end(), [](Rgba8 a, Rgba8 b) { return a.r < b.r; });
  CHECK(darkest->r >= 147);  // the worst push is (0.5, 0.5, 0.5) against the normal: cos = 0.577
  CHECK(darkest->r < 215);
  CHECK(brightest->r == 255);
  CHECK(largestError(picture, render(file)) == 0);
}

TEST_CASE_METHOD(Sandbox, "A ray's depth stays below the resolve depth") {
  Node front = wall(grey(100)), back = wall(grey(100), -150);
  front.reflect = back.reflect = grey(128);
  const auto file = [&](int depth) { return cell({front, back}, {.ambient = grey(255), .resolveDepth = depth}); };
  CHECK(probe(file(1)) == Near{49.8F});
  CHECK(probe(file(2)) == Near{74.8F});
  CHECK(probe(file(1), 0, 0, {"--depth", "3"}) == Near{87.4F});
}

TEST_CASE_METHOD(Sandbox, "The sky runs from horizon to zenith with the ray's height") {
  const auto sky = [&](float pitch) {
    return centre(cell({}, {.angles = {pitch, 0, 0}, .horizon = {200, 0, 0}, .zenith = {0, 0, 100}}));
  };
  CHECK(sky(0) == Near{200, 0, 0});
  CHECK(sky(30) == Near{100, 0, 50});
  CHECK(sky(-30) == Near{100, 0, 50});
}

TEST_CASE_METHOD(Sandbox, "FADE acts only under its flag, and not on the sky") {
  const auto faded = [&](bool flag, double start, double end, float x = 0) {
    return probe(
        cell({wall({200, 0, 0})},
             {.ambient = grey(255), .fade = flag, .more = chunk("FADE", fracts({start, end}) + bytes({0, 0, 0, 100}))}),
        x);
  };
  CHECK(faded(false, 50, 250) == Near{200, 0, 0});
  CHECK(faded(true, 50, 250) == Near{150, 0, 25});
  CHECK(faded(true, 80, 40) == Near{100, 0, 50});  // 40 is a length
  CHECK(faded(true, 50, 250, 500) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "Genlock is a hole for the camera, but not for a mirror") {
  const auto pixel = [&](const Data& file) {
    REQUIRE(run({"render", put("scene", file), "--size", "1x1", "--aa", "off", "-o", path("out.png")}).status == 0);
    return readAnyPicture(path("out.png")).pixels[0];
  };
  Globals globals = kBlueSky;
  globals.genlock = true;
  CHECK(pixel(cell({}, globals)) == Rgba8{0, 0, 0, 0});
  Node mirror = wall();
  mirror.reflect = grey(255);
  CHECK(pixel(cell({mirror}, globals)) == Rgba8{0, 0, 200, 255});
  mirror.more = GENERATE(chunk("SURF", bytes({4, 0, 0, 0, 0})), chunk("PRP1", bytes({0, 0, 0, 0, 0, 0, 1, 1})));
  CHECK(pixel(cell({mirror}, kBlueSky)) == Rgba8{0, 0, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "Smoothing, its flags in each dialect, and what stops it") {
  // Two faces meet in a ridge at x = 0, each `slope` degrees off facing the camera. The probe is at the ridge.
  const auto ridge = [&](float slope, const Data& more) {
    const float back = 50 * std::tan(radians(slope));
    Mesh mesh;
    mesh.points = {{0, 0, -50}, {0, 0, 50}, {-50, back, 0}, {50, back, 0}};
    mesh.triangles = {{0, 1, 2}, {0, 1, 3}};  // winding opposite ways
    return probe(cell({Node{.mesh = mesh, .more = more}, sunAt({0, -30000, 0})}), 0.01F);
  };
  const Near smooth{255}, flat{220.8F};  // cos 30
  CHECK(ridge(30, "") == smooth);
  CHECK(ridge(30, chunk("PRP0", bytes({0, 0, 0, 1, 0, 0}))) == flat);
  CHECK(ridge(30, chunk("PRP1", bytes({0, 0, 0, 0, 0, 0, 1, 0}))) == smooth);
  CHECK(ridge(30, chunk("PRP2", bytes({0, 0, 0, 0, 0, 0, 2, 0}))) == flat);
  CHECK(ridge(30, chunk("EFLG", words({5}) + bytes({0x80, 0, 0, 0, 0}))) == flat);
  CHECK(ridge(30, chunk("EFL2", longs({5}) + bytes({0x80, 0, 0, 0, 0}))) == flat);
  CHECK(ridge(45, "") == Near{180.3F});
  const Data phong = chunk("PRP1", bytes({0, 0, 0, 0, 0, 0, 1, 0}));
  CHECK(ridge(80, phong) == smooth);
  const Data doubledRidge =
      chunk("EDGE", words({6, 0, 1, 1, 2, 0, 2, 1, 3, 0, 3, 0, 1})) + chunk("FACE", words({2, 0, 1, 2, 5, 3, 4}));
  CHECK(ridge(30, phong + doubledRidge) == flat);
  CHECK(ridge(45, chunk("EFLG", words({5}) + bytes({0x40, 0, 0, 0, 0}))) == smooth);
}

}  // namespace
}  // namespace reimagine::test
