#include "model/generators/marks.h"

namespace reimagine {
namespace {

/// Corners 0 and 3 are at the mark's first end.
void addQuad(const std::array<Vec3, 4>& corners, const Mark& mark, Mesh& mesh) {
  const auto first = static_cast<std::uint32_t>(mesh.points.size());
  const std::array<Vec2, 4> uvs{mark.uvLow, {mark.uvHigh.x, mark.uvLow.y}, mark.uvHigh, {mark.uvLow.x, mark.uvHigh.y}};
  mesh.points.insert(mesh.points.end(), corners.begin(), corners.end());
  for (const Triangle t : {Triangle{0, 1, 2}, Triangle{0, 2, 3}}) {
    mesh.triangles.push_back({first + t[0], first + t[1], first + t[2]});
    mesh.uvs.push_back({uvs[t[0]], uvs[t[1]], uvs[t[2]]});
    FacePaint& paint = mesh.paint.emplace_back(mark.paint);
    for (int k = 0; k < 3; ++k) paint.corners[k] = mark.paint.corners[t[k] % 3 == 0 ? 0 : 1];
  }
}

}  // namespace

void drawMarks(Scene& scene, const Screen& screen) {
  const Affine view = scene.camera->frame;
  const float halfPixel =
      0.6F * Camera::kPictureWidth / static_cast<float>(std::min(screen.width, 640)) / scene.camera->focal;
  for (int k = 0, count = static_cast<int>(scene.objects.size()); k < count; ++k) {
    const Object& owner = scene.objects[k];
    if (!owner.mesh() || owner.mesh()->marks.empty()) continue;
    Mesh mesh;
    for (const Mark& mark : owner.mesh()->marks) {
      const Vec3 a = owner.motion.point(owner.mesh()->points[mark.points[0]]),
                 b = owner.motion.point(owner.mesh()->points[mark.points[1]]);
      if (mark.size.x > 0) {
        const Vec3 right = view.x * mark.size.x, down = view.z * -mark.size.y;
        addQuad({a, a + right, a + right + down, a + down}, mark, mesh);
        continue;
      }
      const Vec3 sight = unit(a - view.origin), normal = cross(b - a, sight);
      const Vec3 across = normal == Vec3{} ? view.z : unit(normal), along = cross(sight, across);
      // A little towards the camera, so that it shows on a face that it outlines.
      const auto corner = [&](Vec3 end, float onward, float side) {
        return end +
               (along * onward + across * side - sight * 2) * (halfPixel * std::abs(dot(end - view.origin, view.y)));
      };
      addQuad({corner(a, -1, 1), corner(b, 1, 1), corner(b, 1, -1), corner(a, -1, -1)}, mark, mesh);
    }
    Object drawn{.name = owner.name,
                 .parent = k,
                 .axes = {},
                 .motion = {},
                 .shape = share(std::move(mesh)),
                 .material = owner.material,
                 .lamp = {},
                 .generated = true};
    scene.objects.push_back(std::move(drawn));
  }
}

}  // namespace reimagine
