// Grow: the first object of a group is a path, and each child is extruded along it, by one section a frame.
#include <map>

#include "model/adjacency.h"
#include "model/effects/effect.h"

namespace reimagine::effects {
namespace {

/// What is extruded, in rest space: the rim of a mesh, whose faces close both ends, or bare edges.
struct Outline {
  std::vector<Vec3> points;
  std::vector<Edge> edges;
  std::vector<Triangle> cap;
};

Outline outlineOf(const Part& part) {
  Outline outline;
  if (const Mesh* mesh = part.object.mesh()) return {mesh->points, rimOf(*mesh), mesh->triangles};
  if (!part.route) return outline;
  std::map<std::array<float, 3>, std::uint32_t> numbers;
  const auto numberOf = [&](Vec3 p) {
    const auto [entry, isNew] = numbers.try_emplace({p.x, p.y, p.z}, outline.points.size());
    if (isNew) outline.points.push_back(p);
    return entry->second;
  };
  for (const Leg& leg : *part.route) outline.edges.push_back({numberOf(leg.from), numberOf(leg.to)});
  return outline;
}

bool isGrown(const Figure& figure, const Part& part) { return figure.front().route && part.object.parent == 0; }

/// `sections` take the outline's points to their places.
Mesh extruded(const Outline& outline, std::span<const Affine> sections) {
  Mesh mesh;
  const auto add = [&](const Triangle& triangle, EdgeBits sharp) {
    mesh.triangles.push_back(triangle);
    mesh.sharpEdges.push_back(sharp);
  };
  const auto count = static_cast<std::uint32_t>(outline.points.size());
  for (std::uint32_t k = 0; k < sections.size(); ++k) {
    for (const Vec3 point : outline.points) mesh.points.push_back(sections[k].point(point));
    const std::uint32_t here = k * count, before = here - count;
    for (std::size_t j = 0; k > 0 && j < outline.edges.size(); ++j) {
      const auto [a, b] = outline.edges[j];
      add({before + a, before + b, here + b}, 0);
      add({before + a, here + b, here + a}, 0);
    }
    if (k > 0 && k + 1 < sections.size()) continue;
    for (const Triangle& t : outline.cap)
      add(t == kNoTriangle ? t : Triangle{here + t[0], here + t[1], here + t[2]}, 7);
  }
  return mesh;
}

}  // namespace

std::size_t grownTriangles(const Figure& figure, int steps) {
  std::size_t count = 0;
  for (const Part& part : figure) {
    if (!isGrown(figure, part)) continue;
    const Outline outline = outlineOf(part);
    count += std::max(2 * outline.edges.size(), outline.points.size()) * steps + 2 * outline.cap.size();
  }
  return count;
}

void grow(const Cue& cue, Performer& actor) {
  enum Flag { kAlongPath, kKeepXLevel, kMirrorEnds, kReverse, kSharp };
  struct Settings {
    float twist, scaleX, scaleZ, shiftX, shiftZ;
  };
  if (!cue.figure || grownTriangles(*cue.figure, 1) == 0)
    return cue.giveUp("it needs a group whose parent is a path, and whose child has edges");
  const auto s = cue.as<Settings>();
  const Figure& figure = *cue.figure;
  const Course course(*figure.front().route, actor[1].motion);
  const Affine pathAxes = linearPart(actor[1].worldAxes().frame), toPathAxes = inverse(pathAxes);
  const int count = cue.flag(kReverse) ? cue.steps - cue.step : cue.step;

  for (std::size_t part = 1; part < figure.size(); ++part) {
    if (!isGrown(figure, figure[part])) continue;
    Object& object = actor[part + 1];
    const Affine own = object.worldAxes().frame, toOwn = inverse(own) * object.motion;
    const Affine toRest = inverse(thickened(object.motion));
    std::vector<Affine> sections;
    for (int k = 0; k <= count; ++k) {
      const float u = static_cast<float>(k) / static_cast<float>(cue.steps);
      const Affine at = course.at(u * course.length());
      const Affine facing = !cue.flag(kAlongPath)   ? own
                            : cue.flag(kKeepXLevel) ? pathAxes * aimed({}, toPathAxes.vector(at.y))
                                                    : at;
      const Vec3 size{mix(1, s.scaleX, u), k == count && cue.flag(kMirrorEnds) ? -1.0F : 1.0F, mix(1, s.scaleZ, u)};
      sections.push_back(toRest * movedTo(facing, at.origin) * translation(Vec3{s.shiftX, 0, s.shiftZ} * u) *
                         rotationY(s.twist * u) * scaling(size) * toOwn);
    }
    Mesh mesh = extruded(outlineOf(figure[part]), sections);
    mesh.smooth = !cue.flag(kSharp);
    object.motion = thickened(object.motion);
    object.shape = mesh.triangles.empty() ? Shape() : Shape(share(std::move(mesh)));
    for (Layer& layer : object.material.layers) layer.tackedPoints = nullptr;
  }
}

}  // namespace reimagine::effects
