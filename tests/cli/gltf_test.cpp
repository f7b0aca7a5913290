// export to glTF, read back by the specification alone. Our (x, y, z) is its (x, z, -y) / 100.
#include <nlohmann/json.hpp>

#include "scenes/src/writers/playstation.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Glb : Sandbox {
  using Tree = nlohmann::json;
  Tree gltf;
  Data binary;

  void exportPath(const std::string& input, const Arguments& more = {}) {
    const Outcome outcome = run(Arguments{"export", input, "-o", path("out.glb")} + more);
    INFO(outcome.err);
    REQUIRE(outcome.status == 0);
    messages = outcome.err;
    const Data file = contentsOf(path("out.glb"));
    REQUIRE(file.substr(0, 12) == "glTF" + ints({2, static_cast<int>(file.size())}));
    const std::size_t length = read<std::uint32_t>(file.substr(12, 4))[0];
    gltf = Tree::parse(file.substr(20, length));
    binary = file.substr(std::min(file.size(), 28 + length));
  }
  void exportFile(const Data& file, const Arguments& more = {}) { exportPath(put("scene", file), more); }

  template <class T>
  static std::vector<T> read(const Data& data) {
    std::vector<T> values(data.size() / sizeof(T));
    std::copy(data.begin(), data.end(), reinterpret_cast<char*>(values.data()));
    return values;
  }
  static Vec3 vec3(const Tree& list) { return {list[0], list[1], list[2]}; }

  Tree item(const char* list, const Tree& index) const { return gltf.at(list).at(index.get<std::size_t>()); }
  Data viewOf(const Tree& owner) const {
    const Tree view = item("bufferViews", owner["bufferView"]);
    return binary.substr(view.value("byteOffset", 0), view["byteLength"]);
  }
  template <class T>
  std::vector<T> values(const Tree& accessor) const {
    return read<T>(viewOf(item("accessors", accessor)));
  }

  int nodeNumber(const std::string& name) const {
    const Tree& nodes = gltf["nodes"];
    const auto found = std::find_if(nodes.begin(), nodes.end(), [&](const Tree& n) { return n["name"] == name; });
    REQUIRE(found != nodes.end());
    return static_cast<int>(found - nodes.begin());
  }
  Tree node(const std::string& name) const { return item("nodes", nodeNumber(name)); }
  Tree part(const std::string& name, int k = 0) const { return item("meshes", node(name)["mesh"])["primitives"].at(k); }
  Tree material(const std::string& name, int k = 0) const { return item("materials", part(name, k)["material"]); }

  /// An attribute, for each corner of each face.
  template <class T = Vec3>
  std::vector<T> corners(const Tree& primitive, const char* attribute) const {
    const std::vector<T> vertices = values<T>(primitive["attributes"].at(attribute));
    std::vector<T> all;
    for (const std::uint32_t index : values<std::uint32_t>(primitive["indices"])) all.push_back(vertices.at(index));
    return all;
  }

  Picture picture(const Tree& use) const {
    return readAnyPicture(put("texture.png", viewOf(item("images", item("textures", use["index"])["source"]))));
  }
  /// The texel of a texture at the point of an object that lies nearest along `axis` from `from`, in its node's axes.
  Rgba8 texelSeen(const std::string& name, const Tree& use, Vec3 from, Vec3 axis = {0, 0, -1}) const {
    const auto p = corners(part(name), "POSITION");
    const auto uvs = corners<Vec2>(part(name), "TEXCOORD_0");
    float nearest = kInfinity;
    Vec2 uv;
    for (std::size_t k = 0; k < p.size(); k += 3) {
      const Vec3 b = p[k + 1] - p[k], c = p[k + 2] - p[k], s = from - p[k];
      const float whole = dot(cross(axis, c), b), u = dot(cross(axis, c), s) / whole;
      const float v = dot(cross(s, b), axis) / whole, distance = dot(cross(s, b), c) / whole;
      if (!(u >= 0 && v >= 0 && u + v <= 1 && distance < nearest)) continue;
      nearest = distance;
      uv = interpolate(uvs[k], uvs[k + 1], uvs[k + 2], u, v);
    }
    REQUIRE(nearest < kInfinity);
    const Picture texture = picture(use);
    return texture.at(static_cast<int>(uv.x * texture.width), static_cast<int>(uv.y * texture.height));
  }

  /// The sampler that moves one property of a node; null if it stands still.
  Tree curve(int number, const std::string& property) const {
    const Tree& animation = gltf.at("animations")[0];
    for (const Tree& channel : animation["channels"]) {
      if (channel["target"] == Tree{{"node", number}, {"path", property}})
        return animation["samplers"][channel["sampler"].get<int>()];
    }
    return {};
  }
};

TEST_CASE_METHOD(Glb, "glTF keeps the tree, its names and its pivots, in metres with Y up") {
  const Node child{.name = "Z\xE4hler", .position = {100, 250, 300}, .mesh = box({100, 250, 300}, {110, 270, 330})};
  exportFile(cell({Node{.name = "ARM", .position = {100, 200, 300}, .angles = {0, 0, 90}, .children = child}}));
  CHECK(node("ARM")["children"] == Tree{nodeNumber("Zähler")});
  CHECK(vec3(node("ARM")["translation"]) == Near{1, 3, -2, 1e-4F});
  CHECK(vec3(node("ARM")["rotation"]) == Near{0, 0.7071F, 0, 1e-4F});
  // The child is 50 along the world's Y, which is its parent's X.
  CHECK(vec3(node("Zähler")["translation"]) == Near{0.5F, 0, 0, 1e-4F});
  CHECK(vec3(node("Zähler")["rotation"]) == Near{0, -0.7071F, 0, 1e-4F});
  const Tree points = item("accessors", part("Zähler")["attributes"]["POSITION"]);
  CHECK(vec3(points["min"]) == Near{0, 0, -0.2F, 1e-4F});
  CHECK(vec3(points["max"]) == Near{0.1F, 0.3F, 0, 1e-4F});
}

TEST_CASE_METHOD(Glb, "glTF faces wind outwards, with normals that are smooth but for sharp edges") {
  Mesh cube = box(splat(-10), splat(10));
  for (std::size_t k = GENERATE(0, 1); k < cube.triangles.size(); k += 2)
    std::swap(cube.triangles[k][0], cube.triangles[k][1]);
  exportFile(
      cell({Node{.name = "SHARP", .mesh = cube}, Node{.name = "SMOOTH", .dialect = kImagine, .more = geometry(cube)},
            Node{.name = "BALL", .shape = kSphere, .size = splat(10)}}));
  for (const std::string name : {"SHARP", "SMOOTH", "BALL"}) {
    const auto p = corners(part(name), "POSITION"), normals = corners(part(name), "NORMAL");
    float facing = 1, error = 0;
    for (std::size_t k = 0; k < p.size(); k += 3) {
      const Vec3 front = unit(cross(p[k + 1] - p[k], p[k + 2] - p[k]));
      facing = min(facing, dot(front, p[k]));
      error = max(error, length(normals[k] - (name == "SHARP" ? front : unit(p[k]))));
    }
    CAPTURE(name);
    CHECK(facing == Approx(0.1).margin(0.001));
    CHECK(error < 1e-4F);
  }
  CHECK(values<Vec3>(part("SHARP")["attributes"]["POSITION"]).size() == 24);
  CHECK(values<Vec3>(part("SMOOTH")["attributes"]["POSITION"]).size() == 8);
}

TEST_CASE_METHOD(Glb, "glTF materials are linear, with mirrors as metals, glass as transmission and bright as unlit") {
  exportFile(cell({Node{.name = "MATTE", .shape = kSphere, .colour = {255, 128, 10}},
                   Node{.name = "MIRROR", .shape = kSphere, .reflect = grey(255)},
                   Node{.name = "GLASS", .shape = kSphere, .size = splat(20), .filter = grey(255), .index = 1.5},
                   Node{.name = "SHADE", .shape = kSphere, .filter = grey(128), .bright = true},
                   Node{.name = "BRIGHT", .shape = kSphere, .bright = true}}));
  // By sRGB's formula, 128 is 0.2159 and 10 is 0.0030.
  CHECK(vec3(material("MATTE")["pbrMetallicRoughness"]["baseColorFactor"]) == Near{1, 0.2159F, 0.003F, 1e-4F});
  CHECK(material("MATTE")["pbrMetallicRoughness"]["metallicFactor"] == 0);
  CHECK(material("MATTE")["doubleSided"] == true);
  CHECK(material("MIRROR")["pbrMetallicRoughness"].value("metallicFactor", 1.0) == 1);
  CHECK(material("MIRROR")["pbrMetallicRoughness"]["roughnessFactor"] < 0.2);
  const Tree glass = material("GLASS")["extensions"];
  CHECK(glass["KHR_materials_transmission"]["transmissionFactor"] == 1);
  CHECK(glass["KHR_materials_ior"]["ior"].get<double>() == Approx(1.5));
  CHECK(glass["KHR_materials_volume"]["thicknessFactor"].get<double>() == Approx(0.4));
  CHECK_FALSE(material("GLASS").contains("doubleSided"));
  // Before white, 0.2159 of linear light passes the shade, and its glow makes up the rest.
  CHECK(vec3(material("SHADE")["emissiveFactor"]) == Near{0.7841F});
  CHECK(material("BRIGHT")["extensions"].contains("KHR_materials_unlit"));
  CHECK(gltf["extensionsUsed"].size() == 5);
}

TEST_CASE_METHOD(Glb, "A few face colours become glTF materials, and many become vertex colours") {
  Mesh many = torus(10, 2, 10, 10);
  for (int k = 0; k < 200; ++k) many.colours.push_back({static_cast<std::uint8_t>(255 - k), 0, 0});
  const Mesh few = joined({painted(box({}, splat(1)), {255, 0, 0}), painted(box(splat(2), splat(3)), {0, 0, 255})});
  exportFile(cell({Node{.name = "FEW", .mesh = few}, Node{.name = "MANY", .mesh = many}}));
  CHECK(vec3(material("FEW", 0)["pbrMetallicRoughness"]["baseColorFactor"]) == Near{1, 0, 0});
  CHECK(vec3(material("FEW", 1)["pbrMetallicRoughness"]["baseColorFactor"]) == Near{0, 0, 1});
  CHECK(gltf["materials"].size() == 3);
  CHECK(corners(part("MANY"), "COLOR_0").at(3 * 127) == Near{0.2159F, 0, 0, 1e-4F});
}

TEST_CASE_METHOD(Glb, "Checks are baked for glTF on a mesh, a sphere and a ground") {
  const Data checks = texture({.file = "checks", .values = {20, 0, 0, 255}, .position = {0, -5, -5}});
  Node card = wall({255, 128, 0});
  card.more = checks;
  exportFile(cell({card, Node{.name = "BALL", .shape = kSphere, .size = splat(30), .more = checks},
                   Node{.name = "FLOOR", .shape = kGround, .more = checks}}));
  const auto seen = [&](const std::string& name, Vec3 from, Vec3 axis = {0, 0, -1}) {
    return texelSeen(name, material(name)["pbrMetallicRoughness"]["baseColorTexture"], from, axis);
  };
  CHECK(seen("WALL", {0.1F, 0.05F, 1}) == Near{255, 128, 0});
  CHECK(seen("WALL", {0.3F, 0.05F, 1}) == Near{0, 0, 255});
  CHECK(seen("WALL", {0.3F, 0.25F, 1}) == Near{255, 128, 0});
  // The ball's front is at about y = -28, two cubes before the first.
  CHECK(seen("BALL", {0.1F, 0.03F, 1}) == Near{255});
  CHECK(seen("BALL", {-0.1F, 0.03F, 1}) == Near{0, 0, 255});
  CHECK(seen("FLOOR", {0.1F, 1, -0.05F}, {0, -1, 0}) == Near{255});
  CHECK(seen("FLOOR", {0.1F, 1, -0.25F}, {0, -1, 0}) == Near{0, 0, 255});
}

TEST_CASE_METHOD(Glb, "Brushes are baked for glTF the right way up, as colour, metal or normals") {
  // Black below, and above it white on the left and black on the right.
  put("corner.ppm", "P6 2 2 255\n" + bytes({255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 0}));
  const auto withBrush = [&](int type) {
    Node card = wall(grey(255), 0, kImagine);
    card.more = brush({.file = "corner.ppm", .type = type, .position = {-100, -50, -100}, .size = {200, 100, 200}});
    exportFile(cell({card}));
    return material("WALL");
  };
  const Tree colour = withBrush(0)["pbrMetallicRoughness"]["baseColorTexture"];
  CHECK(texelSeen("WALL", colour, {-0.8F, 0.7F, 1}) == Near{255});
  CHECK(texelSeen("WALL", colour, {0.8F, 0.7F, 1}) == Near{0});
  CHECK(texelSeen("WALL", colour, {-0.8F, -0.7F, 1}) == Near{0});
  const Tree metal = withBrush(1)["pbrMetallicRoughness"]["metallicRoughnessTexture"];
  CHECK(texelSeen("WALL", metal, {-0.8F, 0.7F, 1}).b == 255);
  CHECK(texelSeen("WALL", metal, {0.8F, 0.7F, 1}).b == 0);
  // The height falls by 100 in 100, so the normal leans by 45 degrees: blue is 255 x (1 + 0.707) / 2.
  const Tree normals = withBrush(3)["normalTexture"];
  CHECK(texelSeen("WALL", normals, {0, 0.8F, 1}).b == Approx(218).margin(2));
  CHECK(texelSeen("WALL", normals, {0.8F, -0.7F, 1}) == Near{128, 128, 255});
}

TEST_CASE_METHOD(Glb, "A TMD keeps its texels, holes and one side in glTF") {
  put("tim", timFile(2, timBlock(0, 0, 2, 1, shorts({31, 0}))));
  const Data uvs = bytes({0, 0, 0, 0, 1, 0}) + shorts({0x100}) + bytes({0, 0, 0, 0, 1, 0, 0, 0});
  const Data quad = primitive(1, 0x2D, uvs + bytes({128, 128, 64, 0}) + shorts({0, 1, 2, 3}));
  exportFile(tmdFile({{{{-50, -50, 0}, {50, -50, 0}, {-50, 50, 0}, {50, 50, 0}}, {}, {quad}}}));
  const std::string name = gltf["nodes"][0]["name"];
  const Tree surface = material(name), page = surface["pbrMetallicRoughness"]["baseColorTexture"];
  CHECK(texelSeen(name, page, {-0.4F, 0, 1}) == Rgba8{255, 0, 0, 255});
  CHECK(texelSeen(name, page, {0.4F, 0, 1}).a == 0);
  CHECK(surface["alphaMode"] == "MASK");
  CHECK_FALSE(surface.contains("doubleSided"));
  CHECK(surface["extensions"].contains("KHR_materials_unlit"));
  CHECK(corners(part(name), "COLOR_0")[0] == Near{1, 1, 0.214F, 1e-3F});
  const auto p = corners(part(name), "POSITION");
  CHECK(unit(cross(p[1] - p[0], p[2] - p[0])) == Near{0, 0, 1});
}

TEST_CASE_METHOD(Glb, "glTF lights give pi lux where ours give full light, and the camera sees as ours does") {
  const Node sun{.name = "FAR", .dialect = kImagine, .angles = {-90, 0, 0}, .lamp = 2, .intensity = {255, 128, 0}};
  const Node spot{.name = "SPOT", .dialect = kImagine, .position = {0, -300, 0}, .size = {50, 100, 50}, .lamp = 1 | 4};
  exportFile(cell({Node{.shape = kSphere}, sunAt({0, 0, 200}), sun, spot}), {"--size", "400x200"});
  const auto light = [&](const std::string& name) {
    const int index = node(name)["extensions"]["KHR_lights_punctual"]["light"];
    return gltf["extensions"]["KHR_lights_punctual"]["lights"][index];
  };
  CHECK(light("SUN")["type"] == "point");
  CHECK(light("SUN")["intensity"].get<float>() == Approx(kPi * 2 * 2));
  CHECK(light("FAR")["type"] == "directional");
  CHECK(light("FAR")["intensity"].get<float>() == Approx(kPi));
  CHECK(vec3(light("FAR")["color"]) == Near{1, 0.2159F, 0, 1e-4F});
  CHECK(vec3(node("FAR")["rotation"]) == Near{-0.7071F, 0, 0, 1e-4F});
  CHECK(light("SPOT")["spot"]["outerConeAngle"].get<double>() == Approx(std::atan(0.5)));
  CHECK(light("SPOT")["intensity"].get<float>() == Approx(kPi * 3 * 3));

  CHECK(vec3(node("camera")["translation"]) == Near{0, 0, 1});
  CHECK(node("camera")["rotation"] == Tree{0, 0, 0, 1});
  const Tree lens = item("cameras", node("camera")["camera"])["perspective"];
  CHECK(lens["aspectRatio"] == 2);
  CHECK(lens["yfov"].get<double>() == Approx(2 * std::atan(80.0 / 320)));
}

TEST_CASE_METHOD(Glb, "A TOD plays in glTF at its own rate, and a part that comes late has no size before") {
  const Data models = cell({Node{.name = "A", .shape = kSphere}, Node{.name = "B", .shape = kSphere}});
  const std::string tod = put("tod", todFile({todFrame(0, {createPacket(1), modelPacket(1, 1)}),
                                              todFrame(1, {movePacket(1, {100, -200, 300}), turnPacket(1, {90, 0, 0})}),
                                              todFrame(2, {createPacket(2), modelPacket(2, 2)})},
                                             6));
  exportFile(models, {"--tod", tod});
  const auto moving = [&](const std::string& name, const char* property) {
    for (int k = 0; k < std::ssize(gltf["nodes"]); ++k) {
      if (gltf["nodes"][k]["name"] == name && !curve(k, property).is_null()) return curve(k, property);
    }
    return Tree{};
  };
  // Six ticks of 60 a second make a frame.
  CHECK(values<float>(moving("A", "translation")["input"]) == std::vector{0.0F, 0.1F, 0.2F});
  CHECK(values<Vec3>(moving("A", "translation")["output"])[1] == Near{1, 2, -3});
  CHECK(values<float>(moving("A", "rotation")["output"])[4] == Approx(0.7071).margin(1e-3));
  CHECK(moving("A", "scale").is_null());
  CHECK(moving("B", "scale")["interpolation"] == "STEP");
  CHECK(values<float>(moving("B", "scale")["input"]) == std::vector{0.0F, 0.2F});
  CHECK(values<Vec3>(moving("B", "scale")["output"]) == std::vector{splat(0), splat(1)});

  exportFile(models, {"--tod", tod, "--frames", "1"});
  CHECK_FALSE(gltf.contains("animations"));
}

TEST_CASE_METHOD(Glb, "A glTF node holds a stretch, and a shear goes into the mesh") {
  const float height = GENERATE(1.0F, -1.0F, 0.0F);
  put("cube",
      objectFile({Node{
          .name = "CUBE",
          .children = Node{.name = "TURNED", .angles = {0, 0, GENERATE(0.0F, 45.0F)}, .mesh = box({}, splat(100))}}}));
  exportFile(cell({external("cube", {}, {}, {2, 1, height})}));
  const Tree turned = node("TURNED");
  const Vec3 axis = vec3(turned["rotation"]);
  const float w = turned["rotation"][3];
  Bounds found;
  for (const Vec3 stored : corners(part("TURNED"), "POSITION")) {
    const Vec3 p = stored * vec3(turned["scale"]);
    found.add(p + cross(axis, cross(axis, p) + p * w) * 2);
  }
  CHECK(found.extent() == Near{2, std::abs(height), 1});
}

TEST_CASE_METHOD(Glb, "Each shape of a morph is a glTF mesh, shown in its own frames") {
  put("p.imp/small", objectFile({Node{.name = "BOX", .dialect = kImagine, .mesh = box({}, splat(100))}}));
  put("p.imp/large", objectFile({Node{.name = "BOX", .dialect = kImagine, .mesh = box({}, splat(200))}}));
  put("p.imp/staging", stagingFile(4, actor("ACTOR", objectBar({1, 2}, "small") + objectBar({3, 4}, "large"))));
  exportPath(path("p.imp"));
  const Tree shapes = node("BOX")["children"];
  REQUIRE(shapes.size() == 3);  // it is half grown in frame 3
  CHECK(values<Vec3>(curve(shapes[0], "scale")["output"]) == std::vector{splat(1), splat(1), splat(0)});
  CHECK(values<Vec3>(curve(shapes[1], "scale")["output"]) == std::vector{splat(0), splat(1), splat(0)});
  CHECK(values<Vec3>(curve(shapes[2], "scale")["output"]) == std::vector{splat(0), splat(1)});
  CHECK(values<float>(curve(shapes[0], "scale")["input"])[2] == values<float>(curve(shapes[1], "scale")["input"])[1]);
}

TEST_CASE_METHOD(Glb, "glTF leaves out faces without area, and shares a mesh that is loaded twice") {
  Mesh line;
  line.points = {{0, 0, 0}, {1, 0, 0}, {2, 0, 0}};
  line.triangles = {{0, 1, 2}};
  exportFile(cell({Node{.name = "LINE", .mesh = line}, Node{.name = "", .shape = kSphere, .size = {}}}));
  CHECK_FALSE(node("LINE").contains("mesh"));
  CHECK_FALSE(gltf.contains("buffers"));

  put("ring", objectFile({Node{.mesh = torus(14, 5)}}));
  exportFile(cell({external("ring", {-30, 0, 0}, {50, 0, 0}), external("ring", {30, 0, 0})}));
  CHECK(gltf["meshes"].size() == 1);
}

TEST_CASE_METHOD(Glb, "What glTF cannot hold is warned of once, and stops a strict export") {
  const std::string scene = sourceFile("scenes/features/fog.cel");
  CHECK(run({"export", scene, "-o", path("out.glb"), "--strict"}).status == 2);
  CHECK_THAT(run({"export", scene, "-o", path("out.gltf")}).err, Contains(".glb") && Contains(".pov"));
  CHECK(files().empty());

  exportFile(cell({wall()}, {.fade = true}), {"--turntable"});
  CHECK_THAT(messages, Contains("lacks the fade"));
  CHECK(messages.find("lacks the fade") == messages.rfind("lacks the fade"));
  CHECK(values<Vec3>(curve(nodeNumber("camera"), "translation")["output"]).at(30) == Near{0, 0, -1});
}

}  // namespace
}  // namespace reimagine::test
