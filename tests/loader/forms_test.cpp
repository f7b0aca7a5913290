// Objects of the Forms editor.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Forms : Sandbox {
  static Data placed(Vec3 shift = {}, float scale = 1) {
    return vec({scale, 0, 0}) + vec({0, scale, 0}) + vec({0, 0, scale}) + vec(shift);
  }
  static Data header(const std::string& id, long around, long rings, long flags, long sections = 1) {
    return id == "FOR3" ? longs({around, rings, sections}) + words({flags})
                        : words({around, rings, flags, id == "FORD" ? 0 : sections});
  }
  static Data points(std::initializer_list<Vec3> list) {
    Data data;
    for (const Vec3 point : list) data += vec(point);
    return data;
  }
  static Data diamond(float r) { return points({{r, 0, 0}, {0, r, 0}, {-r, 0, 0}, {0, -r, 0}}); }
  Scene formOf(const std::string& id, const Data& body, const Data& more = "") {
    return pose(objectFile({Node{.name = "FORM", .dialect = kImagine, .more = chunk(id, body) + more}}));
  }
};

TEST_CASE_METHOD(Forms, "A new Forms sphere has radius 100, in any order of its profiles") {
  const std::string id = GENERATE("FORD", "FOR2", "FOR3");
  const bool level = GENERATE(false, true);
  const auto order = GENERATE(std::array{0, 180, 90, 270}, std::array{270, 0, 90, 180});
  const Affine stand = rotationX(level ? 0 : 90);
  Data body = header(id, 16, 9, level) + placed();
  for (int k = 0; k < 16; ++k) body += vec((stand * rotationZ(22.5F * k)).x * 37);
  for (const int side : order) {
    for (int ring = 0; ring < 9; ++ring) body += vec((stand * rotationZ(side) * rotationY(2 + 22 * ring)).z * 100);
  }
  const Scene scene = formOf(id, body + (id == "FORD" ? "" : id == "FOR2" ? words({0}) : longs({0})));
  CHECK(messages.empty());
  CHECK(countTriangles(scene) == 2 * 16 * 8);
  for (const Vec3 point : scene.objects[0].mesh()->points) CHECK(length(point) == Approx(100).margin(0.01));
  CHECK(boundsOf(scene).high == Near{100, 100, 100, 0.07F});  // the holes at the poles cost 100 (1 - cos 2)
}

TEST_CASE_METHOD(Forms, "One former sets a ring's width, and the form is then scaled and shifted") {
  const Bounds bounds = boundsOf(formOf("FOR2", header("FOR2", 4, 2, 3) + placed({0, 0, 5}, 2) + diamond(7) +
                                                    points({{30, 0, 0}, {20, 0, 50}, {-10, 0, 0}, {0, 0, 50}})));
  CHECK(bounds.low == Near{-20, -40, 5});
  CHECK(bounds.high == Near{60, 40, 105});
}

TEST_CASE_METHOD(Forms, "Rings blend between key sections, and keep the last") {
  const Scene scene = formOf("FOR2", header("FOR2", 4, 4, 5, 2) + placed() + diamond(10) + diamond(30) +
                                         points({{0, 0, 0}, {0, 0, 1}, {0, 0, 2}, {0, 0, 3}}) + words({0, 2}));
  const std::vector<Vec3>& all = scene.objects[0].mesh()->points;
  CHECK(all[4] == Near{20, 0, 1});
  CHECK(all[8] == Near{30, 0, 2});
  CHECK(all[12] == Near{30, 0, 3});
}

TEST_CASE_METHOD(Forms, "A form's stored faces are used only if they join neighbouring points") {
  const Data body = header("FOR2", 4, 2, 5) + placed() + diamond(10) + points({{0, 0, 0}, {0, 0, 9}});
  const auto face = [](long far) {
    return chunk("EDGE", words({3, 0, 1, 1, far, far, 0})) + chunk("FACE", words({1, 0, 1, 2}));
  };
  CHECK(countTriangles(formOf("FOR2", body, face(5))) == 1);
  CHECK(messages.empty());
  CHECK(countTriangles(formOf("FOR2", body, face(6))) == 8);
  CHECK_THAT(messages, Contains("do not fit its slices"));
}

TEST_CASE_METHOD(Forms, "A damaged form gets a warning, and a vast one is refused") {
  const auto [body, cause] = GENERATE(table<Data, std::string>(
      {{header("FOR3", 0, 0, 0) + placed(), "three points"},
       {header("FOR3", 4, 2, 6) + placed(), "style"},
       {header("FOR3", 0x7FFFFFFF, 0x7FFFFFFF, 0, 0x7FFFFFFF) + placed(), "fewer points"},
       {header("FOR3", 4, 2, 5, 2) + placed() + padded("", 120) + longs({0, 9}), "out of order"}}));
  pose(objectFile({Node{.more = chunk("FOR3", body)}, Node{.shape = kSphere}}));
  CHECK_THAT(messages, Contains("FOR3") && Contains(cause));
  CHECK_THROWS_WITH(formOf("FOR3", header("FOR3", 6000, 6000, 5) + placed() + padded("", 12 * 12000)),
                    Contains("the Forms object \"FORM\"") && Contains("limit"));
}

}  // namespace
}  // namespace reimagine::test
