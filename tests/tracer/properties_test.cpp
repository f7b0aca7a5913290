// Properties of random scenes, from fixed seeds.
#include <random>

#include "model/hash.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

/// On a grid of sixteenths, which 16.16 holds exactly.
Vec3 randomPoint(std::uint32_t seed, float reach) {
  const Vec3 p = randomInCube(seed) * (reach * 16);
  return Vec3{std::round(p.x), std::round(p.y), std::round(p.z)} / 16;
}

Rgba8 randomColour(std::uint32_t seed, float most = 1) { return toRgba8(abs(randomInCube(seed)) * most); }

std::vector<Node> randomNodes(std::uint32_t seed) {
  std::vector<Node> nodes{sunAt({-200, -300, 400}, 220, true)};
  for (std::uint32_t k = 0; k < 6; ++k) {
    const std::uint32_t own = hash(seed, k);
    Node& node = nodes.emplace_back(Node{.name = fmt::format("N{}", own),
                                         .dialect = k < 3 ? kImagine : kTurboSilver,
                                         .shape = k % 2 == 0 ? kSphere : kAxis});
    node.position = randomPoint(own, 35);
    node.size = splat(8 + static_cast<float>(own % 8));
    node.colour = randomColour(own + 1);
    node.reflect = randomColour(own + 2, 0.4F);
    node.filter = randomColour(own + 3, k % 3 == 0 ? 0.8F : 0);
    node.specular = static_cast<int>(own % 256);
    node.hardness = static_cast<int>(own % 31);
    if (node.shape == kAxis)
      node.mesh = transformed(torus(12, 5, 12, 8), translation(node.position) * rotationZXY(randomPoint(own + 4, 180)));
  }
  return nodes;
}

Data fileOf(const std::vector<Node>& nodes, Vec3 camera = {0, -100, 0}, Vec3 angles = {}) {
  return cellFile({.position = camera, .angles = angles, .ambient = grey(50), .horizon = {90, 120, 150}},
                  {nodes.begin(), nodes.end()});
}

TEST_CASE_METHOD(Sandbox, "Writing and then reading gives the same scene") {
  const std::vector<Node> nodes = randomNodes(GENERATE(range(1U, 9U)));
  const Scene scene = pose(fileOf(nodes));
  REQUIRE(scene.objects.size() == nodes.size());
  for (const Node& node : nodes) {
    const Object& object = named(scene, node.name);
    const Finish& finish = object.material.finish;
    CHECK((object.position() == node.position && object.axes.size == node.size));
    CHECK(
        std::array{toRgba8(finish.colour), toRgba8(finish.reflect), toRgba8(finish.filter), toRgba8(finish.specular)} ==
        std::array{node.colour, node.reflect, node.filter, grey(node.specular)});
    for (std::size_t face = 0; face < node.mesh.triangles.size(); ++face) {
      const auto [a, b, c] = object.mesh()->corners(face);
      const auto [p, q, r] = node.mesh.corners(face);
      REQUIRE(length(a + b + c - p - q - r) < 1e-4F);
    }
  }
}

TEST_CASE_METHOD(Sandbox, "Moving the scene and the camera together gives the same picture") {
  const std::uint32_t seed = GENERATE(range(1U, 9U));
  const Vec3 angles{0, 0, randomPoint(seed, 180).z};
  const Affine motion = translation(randomPoint(seed + 100, 500)) * rotationZXY(angles);
  std::vector<Node> nodes = randomNodes(seed);
  const Picture before = render(fileOf(nodes));
  for (Node& node : nodes) {
    node.position = motion.point(node.position);
    node.mesh = transformed(node.mesh, motion);
  }
  CHECK(psnr(before, render(fileOf(nodes, motion.point({0, -100, 0}), angles))) > 45);
}

TEST_CASE_METHOD(Sandbox, "Reordering faces, and with them edges, changes nothing") {
  const std::uint32_t seed = GENERATE(range(1U, 9U));
  std::vector<Node> nodes = randomNodes(seed);
  const Picture before = render(fileOf(nodes));
  std::mt19937 random(seed);
  for (Node& node : nodes) {
    std::shuffle(node.mesh.triangles.begin(), node.mesh.triangles.end(), random);
    for (Triangle& triangle : node.mesh.triangles) std::shuffle(triangle.begin(), triangle.end(), random);
  }
  CHECK(largestError(before, render(fileOf(nodes))) == 0);
}

TEST_CASE_METHOD(Sandbox, "A clear pane of index 1, anywhere, changes nothing") {
  const std::uint32_t seed = GENERATE(range(1U, 13U));
  std::vector<Node> nodes = randomNodes(seed);
  for (Node& node : nodes) node.index = 1.3F;
  nodes[2].roughness = 100;
  const auto picture = [&] {
    const Globals globals{.position = {0, -100, 0},
                          .ambient = grey(50),
                          .horizon = {90, 120, 150},
                          .resolveDepth = 40,
                          .fade = seed % 2 == 0,
                          .genlock = seed % 3 == 0,
                          .more = chunk("FADE", fracts({60, 200}) + bytes({0, 200, 0, 200}))};
    return render(cellFile(globals, {nodes.begin(), nodes.end()}));
  };
  const Picture before = picture();
  const Affine place = translation(randomPoint(seed + 7, 30)) * rotationZXY(randomPoint(seed + 8, 180));
  nodes.push_back(
      {.mesh = transformed(makeParallelogram({-300, 0, -300}, {600, 0, 0}, {0, 0, 600}), place), .filter = grey(255)});
  CHECK(psnr(before, picture()) > 55);
}

TEST_CASE_METHOD(Sandbox, "Moving an object or a light into an external file changes nothing") {
  const std::uint32_t seed = GENERATE(range(1U, 8U));
  const std::vector<Node> nodes = randomNodes(seed);
  std::vector<Data> trees(nodes.begin(), nodes.end());
  const Globals globals{.position = {0, -100, 0}, .ambient = grey(50)};
  const Picture before = render(cellFile(globals, trees));
  put("part", objectFile({std::exchange(trees[seed - 1], external("part"))}));
  CHECK(largestError(before, render(cellFile(globals, trees))) == 0);
}

TEST_CASE_METHOD(Sandbox, "Tracking a target that the camera already faces changes nothing") {
  const std::uint32_t seed = GENERATE(range(1U, 17U));
  Globals globals{
      .position = randomPoint(seed, 200), .angles = randomPoint(seed + 50, 180), .lens = static_cast<int>(seed % 5)};
  if (seed % 4 == 0) globals.angles.x = seed % 8 == 0 ? 90 : -90;
  const Affine stored = rotationZXY(globals.angles);
  globals.more = chunk("OTRK", padded("AIM"));
  const Camera camera =
      *pose(cellFile(globals, {Node{.name = "AIM", .position = globals.position + stored.y * 256}})).camera;
  CHECK(camera.frame.x == Near{stored.x.x, stored.x.y, stored.x.z});
  CHECK(camera.frame.z == Near{stored.z.x, stored.z.y, stored.z.z});
  CHECK(camera.focal == Approx(320));
}

TEST_CASE_METHOD(Sandbox, "The packet that a ray falls in changes nothing") {
  // More rows show more of the same scene, so each row's rays get other neighbours.
  std::vector<Node> nodes = randomNodes(GENERATE(range(1U, 9U)));
  nodes[0].position = {0, 0, 400};
  nodes.push_back({.shape = kGround, .position = {0, 0, -45}});
  const Picture even = render(fileOf(nodes), {"--size", "64x80"}), odd = render(fileOf(nodes), {"--size", "64x86"});
  Picture middle(even.screen());
  std::copy_n(&odd.at(0, 3), middle.pixels.size(), middle.pixels.begin());
  CHECK(largestError(even, middle) <= 1);
}

}  // namespace
}  // namespace reimagine::test
