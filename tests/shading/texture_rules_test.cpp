// What holds for all textures: their names and flags, odd slots, filtering, and how they act in a scene.
#include <sstream>

#include "scenes/src/writers/staging.h"
#include "tests/shading/textured.h"

namespace reimagine::test {
namespace {

Data wallWith(const LayerSpec& spec) {
  Node node = wall(grey(100), 0, kImagine);
  node.more = texture(spec);
  return ambientCell({node});
}

Texture textureIn(const Scene& scene) { return std::get<Texture>(named(scene, "WALL").material.layers.at(0).source); }

TEST_CASE_METHOD(Sandbox, "Every spelling of every texture loads without a warning") {
  for (std::size_t row = 0; row < kPatterns.size(); ++row) {
    std::istringstream names{std::string(kPatterns[row].names)};
    for (std::string name; names >> name;) {
      CAPTURE(name);
      CHECK(textureIn(pose(wallWith({.file = "textures\\" + name + ".itx"}))).pattern == static_cast<Pattern>(row));
      CHECK(messages.empty());
    }
  }
}

TEST_CASE("Odd slots and axis sizes give no texture a NaN, or a value out of range") {
  constexpr std::array kOdd{0.0F, 0.0F, -1.0F, 1.0F, 0.5F, 0x1p-16F, -0x1p-16F, 255.0F, 32767.0F, -32768.0F};
  const auto isUnit = [](Colour c) { return smallest(c) > -1e-5F && largest(c) < 1.00001F && !std::isnan(mean(c)); };
  for (std::size_t row = 0; row < kPatterns.size(); ++row) {
    int faults = 0;
    for (std::uint32_t trial = 0; trial < 400; ++trial) {
      // The first trials have one value everywhere.
      const auto odd = [&](std::uint32_t k) {
        return kOdd[(trial < kOdd.size() ? trial : hash(trial, k)) % kOdd.size()];
      };
      std::vector<float> slots(16);
      for (std::uint32_t k = 0; k < 16; ++k) slots[k] = odd(k);
      const Textured textured(static_cast<Pattern>(row), slots, {odd(16), odd(17), odd(18)});
      for (const Vec3 point : {Vec3{}, Vec3{odd(19), odd(20), odd(21)}, randomInCube(trial) * 1e9F}) {
        const Patch p = textured.at(point, {0, 0.6F, 0.8F}, std::abs(odd(22)));
        const bool sound = isUnit(p.finish.colour) && isUnit(p.finish.reflect) && isUnit(p.finish.filter) &&
                           std::abs(length(p.normal) - 1) < 1e-3F && p.fogLength >= 0 && std::isfinite(p.fogLength);
        faults += sound ? 0 : 1;
      }
    }
    CAPTURE(kPatterns[row].names);
    CHECK(faults == 0);
  }
}

TEST_CASE("Noise that is finer than a sample settles to one value") {
  const std::vector<Textured> all{{Pattern::agate, {3, 3, 3, 0, 0.6F, 0.7F, 1, 255, 0, 0, 0, 255, 0, 0, 0, 255}},
                                  {Pattern::bumpNoiz, {3, 3, 3, 0, 0.6F}},
                                  {Pattern::camo, {3, 0, 255, 0, 0, 0, 255}},
                                  {Pattern::clouds, {0, 0, 255, 255, 255, 255}, splat(3)},
                                  {Pattern::confetti, {3, 0, 0.5F, 255}},
                                  {Pattern::cracks, {0, 1, 2, 0.1F, 1, 0.2F, -1, -1, 255, 0, 0, 0, 1, 0.5F}, splat(3)},
                                  {Pattern::dethStar, {3, 3, 3, 1, 1, 1, 0.1F, -0.9F, 255, 0, 0, 0, 0, 1, 1}},
                                  {Pattern::dinoSkin, {3, 3, 3, 2, 0.3F, 0.6F, 2, 1, 0, 0.5F, 255, 0, 0, 1, 0.5F}},
                                  {Pattern::fuzz, {3, 3, 3, 0.3F, 1, 4, 0.2F, 0.7F, 0.6F, 255}},
                                  {Pattern::hardwood, {3, 3, 36, 2, 0.3F, 0.6F, 2, -0.1F, 75, 54, 5, 65, 37, 0, 20}},
                                  {Pattern::honeycomb, {255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 0.2F, 1}, splat(3)},
                                  {Pattern::mosaic, {3, 255, 0, 0, 0, 0, 255, 0.4F, 0.1F}},
                                  {Pattern::pastella, {3, 0, 255, 0, 0, 0, 255}},
                                  {Pattern::peened, {3, 3, 3, 0.5F, 1, 4, 0.2F, -0.6F, 0, 0.5F, 255, 0, 0, 0.6F, 1}},
                                  {Pattern::rectWind, {3, 3, 3, 0, 0.5F, 0, 0.4F, 0, 255}},
                                  {Pattern::wrinkle, {3, 3, 3, 1, 0.5F, 4, 0.1F, 0.4F, 255}}};
  for (std::size_t k = 0; k < all.size(); ++k) {
    const auto afar = [&](Vec3 point) { return all[k].at(point, {0, 0, 1}, 6); };
    const Rgba8 settled = colourOf(afar({}));
    CAPTURE(k);
    CHECK(all[k].change({2, 0, 0}) > 0.03F);
    CHECK(all[k].share([&](const Patch& p) {
      return colourOf(afar(p.position)) == settled && !isTilted(afar(p.position));
    }) == 1);
  }
}

TEST_CASE_METHOD(Sandbox, "Far-off noise does not shimmer as the camera moves, unless the look is period") {
  const Data file = ambientCell(
      {Node{.dialect = kImagine,
            .shape = kGround,
            .position = {0, 0, -300},
            .more = texture({.file = "ColrNoiz", .values = {0, 0, 128, 128, 128, 0, 0, 0, 0.5}, .size = splat(2)})}});
  const auto shimmer = [&](const std::string& look) {
    return largestError(render(file, {"--look", look}),
                        render(file, {"--look", look, "--camera=1,-100,0", "--look-at=1,0,0"}));
  };
  CHECK(shimmer("clean") <= 1);
  CHECK(shimmer("period") > 60);
}

TEST_CASE_METHOD(Sandbox, "Where the slot order is unknown, the flags show the colours and sizes") {
  const Texture found = textureIn(pose(wallWith(
      {.file = "Confetti", .values = {10, 20, 30, 0.25, 99, 40, 50, 60, 0.5, 7, 0.75, 1}, .slotKinds = "CNUCNLNN"})));
  CHECK(found.parameters == std::array<float, 16>{7, 0.25F, 0.5F, 10, 20, 30, 40, 50, 60, 0.75F, 1, 1});
  // MntnTop's noise stays where it is, and the filter that this file lacks is off.
  const Texture top = textureIn(pose(wallWith(
      {.file = "MntTop", .values = {1, 2, 3, 0, 0, 0, 0, 0, 4, 5, 6, 0, 0, 0, 7, 8}, .slotKinds = "CUUUUUCUUUNN"})));
  CHECK(top.parameters == std::array<float, 16>{1, 2, 3, 0, 1, 2, 3, 0, 4, 5, 6, -1, -1, -1, 7, 8});
}

TEST_CASE_METHOD(Sandbox, "An unknown texture warns, and blends in half of its first colour") {
  CHECK(probe(wallWith({.file = "ZooLoo", .values = {9, 200, 0, 50, 0, 255, 0}, .slotKinds = "LCC"})) ==
        Near{150, 50, 75});
  CHECK_THAT(messages, Contains("ZooLoo") && Contains("first colour"));
}

TEST_CASE_METHOD(Sandbox, "The flags tell a namesake from the texture that we know") {
  for (const auto& [name, kinds] : {std::pair{"Crumpled", "LLLNNNNNNNCNN"}, {"Waves", "LN"}, {"Caustics", ""}}) {
    CHECK(nameOf(textureIn(pose(wallWith({.file = name, .slotKinds = kinds}))).pattern) == name);
    CHECK(messages.empty());
    CHECK(textureIn(pose(wallWith({.file = name, .slotKinds = "LNNC"}))).pattern == Pattern::unknown);
    CHECK_THAT(messages, Contains("another maker's"));
  }
}

TEST_CASE_METHOD(Sandbox, "A light texture tints its light") {
  const Node lamp{.dialect = kImagine,
                  .position = {0, -500, 0},
                  .lamp = 1,
                  .more = texture({.file = "lites/Strobe", .values = {1, 255, 102, 0}, .flags = 2})};
  CHECK(probe(cell({wall(grey(200)), lamp})) == Near{200, 80, 0});
}

TEST_CASE_METHOD(Sandbox, "A filter texture cuts holes, and tints shadows") {
  Node screen = wall(grey(0), -50, kImagine);
  screen.more = texture({.file = "LinearSm", .values = {0, 1, 0, -1, 0, 0, -1, 0, 0, 255, 102, 0}});
  CHECK(probe(ambientCell({screen, wall(grey(200))}), 0, 20) == Near{200, 80, 0});
  CHECK(probe(ambientCell({screen, wall(grey(200))}), 0, -20) == Near{0});

  Node behindCamera = wall(grey(0), -150, kImagine);
  behindCamera.more = screen.more;
  const Data shaded = cell({behindCamera, wall(grey(200)), sunAt({0, -9000, 0}, 255, true)});
  CHECK(probe(shaded, 0, 20) == Near{200, 80, 0});
  CHECK(probe(shaded, 0, -20) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "A texture's slots and axes morph between states") {
  const auto stateWith = [](std::string_view name, double red, float z) {
    const Data slots = parameters({40, red}) + padded("", 16 + 2 * 18);
    return state(
        name, stateData(109, counted("Linear")) + stateData(111, tform({0, 0, z}, splat(32)) + words({0, 0}) + slots));
  };
  Node node = wall(grey(0), 0, kImagine);
  node.bright = true;
  node.more = texture({.file = "Linear", .values = {40, 100}}) + stateWith("A", 100, 0) + stateWith("B", 200, 40);
  put("wall", objectFile({node}));
  const Data file = stagingFile(3, actor("WALL", objectBar({1, 1}, "wall", "A") + objectBar({2, 3}, "wall", "B")));
  CHECK(probe(file, 0, 40, {"--frames", "1"}) == Near{100, 0, 0});
  CHECK(probe(file, 0, 40, {"--frames", "2"}) == Near{75, 0, 0});  // half-way up a ramp to 150
  CHECK(probe(file, 0, 90, {"--frames", "3"}) == Near{200, 0, 0});
}

}  // namespace
}  // namespace reimagine::test
