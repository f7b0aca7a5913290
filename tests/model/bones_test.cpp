// Bones, on an arm that lies along X with its elbow at 100.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Arms : Sandbox {
  /// Points 2k and 2k + 1 are at the k-th X, and at Y = -10 and 10. Faces 2k and 2k + 1 lead on from there.
  static Mesh strip() {
    Mesh mesh;
    for (const float x : {0.0F, 80.0F, 100.0F, 120.0F, 200.0F, 220.0F, 240.0F}) {
      const auto n = static_cast<std::uint32_t>(mesh.points.size());
      mesh.points.insert(mesh.points.end(), {{x, -10, 0}, {x, 10, 0}});
      if (n > 0) mesh.triangles.insert(mesh.triangles.end(), {{n - 2, n - 1, n}, {n - 1, n, n + 1}});
    }
    return mesh;
  }
  static Data facesFrom(const char* name, long first) {
    Data faces;
    for (long face = first; face < 12; ++face) faces += words({face});
    return chunk("FGRP", words({12 - first}) + padded(name) + faces);
  }
  static Data bone(const char* big, const char* small) {
    return chunk("BBSG", padded(big)) + chunk("SBSG", padded(small));
  }

  /// In BENT the elbow turns by 90 degrees. In WAVE the wrist, at 200, also turns back by 90.
  static Data arm(const Data& moreStates = "", const char* forearm = "FOREARM") {
    const auto poses = [](Vec3 bent, Vec3 wave) {
      return state("DEFAULT", stateAxes({100, 0, 0})) + state("BENT", stateAxes({100, 0, 0}, bent)) +
             state("WAVE", stateAxes({100, 0, 0}, wave));
    };
    const Node wrist{.name = "WRIST",
                     .dialect = kImagine,
                     .position = {200, 0, 0},
                     .more = bone("PALM", "HAND") + poses({}, {0, 0, -90})};
    const Node elbow{.name = "ELBOW",
                     .dialect = kImagine,
                     .position = {100, 0, 0},
                     .more = bone("JOINT", forearm) + poses({0, 0, 90}, {0, 0, 90}),
                     .children = wrist};
    return objectFile(
        {Node{.name = "ARM",
              .dialect = kImagine,
              .mesh = strip(),
              .more = facesFrom("JOINT", 2) + facesFrom("FOREARM", 6) + facesFrom("PALM", 8) + facesFrom("HAND", 10) +
                      state("DEFAULT", stateAxes({}) + storedPoints()) + moreStates,
              .children = elbow}});
  }
  static Data storedPoints() {
    Data points;
    for (const Vec3 point : strip().points) points += vec(point);
    return stateData(102, points);
  }
  static Vec3 pointOf(const Scene& scene, int number) {
    const Object& object = named(scene, "ARM");
    return object.motion.point(object.mesh()->points[number]);
  }
};

TEST_CASE_METHOD(Arms, "An arm bends at its elbow without shrinking") {
  const Scene scene = pose(arm(), 1, {.state = "BENT"});
  CHECK(messages.empty());
  CHECK(pointOf(scene, 2) == Near{80, -10, 0});
  // Halfway between the two subgroups, the elbow turns by 45 degrees and stays 20 wide.
  CHECK(pointOf(scene, 4) == Near{107.071F, -7.071F, 0});
  CHECK(pointOf(scene, 5) == Near{92.929F, 7.071F, 0});
  CHECK(pointOf(scene, 6) == Near{110, 20, 0});
  CHECK(pointOf(scene, 13) == Near{90, 140, 0});
}

TEST_CASE_METHOD(Arms, "A bone turns on top of its parent") {
  const Scene scene = pose(arm(), 1, {.state = "WAVE"});
  CHECK(pointOf(scene, 8) == Near{110, 100, 0});
  CHECK(pointOf(scene, 13) == Near{140, 110, 0});
}

TEST_CASE_METHOD(Arms, "Between two states the hand swings round an arc, wherever the actor stands") {
  put("arm", arm());
  const Data stage = stagingFile(3, actor("A", objectBar({1, 1}, "arm", "DEFAULT") + objectBar({2, 3}, "arm", "BENT") +
                                                   positionBar({1, 3}, {0, 0, 7})));
  for (const auto& [frame, hand] : {std::pair{1, Near{240, 0, 7}}, {2, {198.995F, 98.995F, 7}}, {3, {100, 140, 7}}}) {
    const Scene scene = pose(stage, frame);
    CHECK((pointOf(scene, 12) + pointOf(scene, 13)) / 2 == hand);
  }
}

TEST_CASE_METHOD(Arms, "A state's own points win over its bones, and a lost subgroup gets a warning") {
  CHECK(pointOf(pose(arm(state("BENT", storedPoints())), 1, {.state = "BENT"}), 13) == Near{240, 10, 0});
  pose(arm("", "LOST"));
  CHECK_THAT(messages, Contains("the bone \"ELBOW\" names the subgroup \"LOST\""));
}

}  // namespace
}  // namespace reimagine::test
