#include "model/generators/blobs.h"

#include <algorithm>
#include <map>

#include "base/diagnostics.h"
#include "base/limits.h"

namespace reimagine {
namespace {

/// A blob adds strength x (1 - (r / reach)^2)^2 to a field, and the surface is where that is the threshold. The reach
/// is such that a lone blob of strength 1 is its own sphere.
constexpr float kThreshold = 0.6F;
float reachOf(float radius) { return radius / std::sqrt(1 - std::sqrt(kThreshold)); }

struct Ball {
  Vec3 centre;
  float reach, strength;
  Colour colour;
};

using Node = std::array<int, 3>;

Node stepped(Node node, int axis, int by = 1) {
  node[axis] += by;
  return node;
}

template <class Visit>
void forEachNode(Node low, Node end, Visit visit) {
  for (int z = low[2]; z < end[2]; ++z) {
    for (int y = low[1]; y < end[1]; ++y) {
      for (int x = low[0]; x < end[0]; ++x) visit(Node{x, y, z});
    }
  }
}

/// The field on a grid, with a margin of empty nodes.
class Field {
 public:
  static constexpr int kMargin = 2;

  Field(const std::vector<Ball>& balls, int cellsAcross) {
    Bounds bounds;
    for (const Ball& ball : balls) bounds.add(ball.centre, ball.reach);
    step_ = largest(bounds.extent()) / static_cast<float>(cellsAcross);
    origin_ = bounds.low - splat(kMargin * step_);
    for (int axis = 0; axis < 3; ++axis)
      size_[axis] = static_cast<int>(bounds.extent()[axis] / step_) + 2 * kMargin + 2;
    samples_.resize(count());
    for (const Ball& ball : balls) add(ball);
  }

  /// One past the last node that has all its neighbours, and theirs.
  Node end() const { return {size_[0] - kMargin, size_[1] - kMargin, size_[2] - kMargin}; }
  std::size_t count() const { return static_cast<std::size_t>(size_[0]) * size_[1] * size_[2]; }
  std::size_t index(Node n) const { return (static_cast<std::size_t>(n[2]) * size_[1] + n[1]) * size_[0] + n[0]; }

  Vec3 position(Node n) const {
    return origin_ + Vec3{static_cast<float>(n[0]), static_cast<float>(n[1]), static_cast<float>(n[2])} * step_;
  }
  /// Positive inside.
  float depth(Node n) const { return samples_[index(n)].value - kThreshold; }
  Colour colour(Node n) const { return samples_[index(n)].colour / max(samples_[index(n)].weight, 1e-12F); }
  Vec3 outward(Node n) const {
    const auto fall = [&](int axis) { return depth(stepped(n, axis, -1)) - depth(stepped(n, axis)); };
    return {fall(0), fall(1), fall(2)};
  }

 private:
  struct Sample {
    float value = 0, weight = 0;
    Colour colour;
  };

  void add(const Ball& ball) {
    const auto nodeAt = [&](Vec3 p) {
      const auto along = [&](int axis) {
        return std::clamp(static_cast<int>((p - origin_)[axis] / step_) + 1, kMargin, end()[axis]);
      };
      return Node{along(0), along(1), along(2)};
    };
    forEachNode(nodeAt(ball.centre - splat(ball.reach)), nodeAt(ball.centre + splat(ball.reach)), [&](Node n) {
      const Vec3 offset = (position(n) - ball.centre) / ball.reach;
      const float value = ball.strength * square(max(1 - dot(offset, offset), 0));
      Sample& sample = samples_[index(n)];
      sample = {sample.value + value, sample.weight + max(value, 0), sample.colour + ball.colour * max(value, 0)};
    });
  }

  Vec3 origin_;
  float step_;
  Node size_{};
  std::vector<Sample> samples_;
};

/// Surface nets: a point in each cell that the surface crosses, and a quad across each grid edge that it crosses.
Mesh surfaceOf(const Field& field) {
  Mesh mesh;
  std::vector<Vec3> normals;
  std::vector<std::uint32_t> pointOfCell(field.count());
  const auto crosses = [&](Node a, Node b) { return (field.depth(a) > 0) != (field.depth(b) > 0); };
  forEachNode({1, 1, 1}, field.end(), [&](Node cell) {
    Vec3 position, normal;
    float crossings = 0;
    for (int edge = 0; edge < 12; ++edge) {
      const int axis = edge / 4;
      const Node a = stepped(stepped(cell, (axis + 1) % 3, edge & 1), (axis + 2) % 3, edge >> 1 & 1),
                 b = stepped(a, axis);
      if (!crosses(a, b)) continue;
      const float t = field.depth(a) / (field.depth(a) - field.depth(b));
      position += mix(field.position(a), field.position(b), t);
      normal += mix(field.outward(a), field.outward(b), t);
      ++crossings;
    }
    if (crossings == 0) return;
    pointOfCell[field.index(cell)] = mesh.points.size();
    mesh.points.push_back(position / crossings);
    normals.push_back(unit(normal));

    // The other three cells around each of this cell's first edges have been visited already.
    for (int axis = 0; axis < 3; ++axis) {
      const Node next = stepped(cell, axis);
      if (!crosses(cell, next)) continue;
      const auto point = [&](int u, int v) {
        return pointOfCell[field.index(stepped(stepped(cell, (axis + 1) % 3, u), (axis + 2) % 3, v))];
      };
      for (const Triangle t :
           {Triangle{point(0, 0), point(-1, 0), point(-1, -1)}, Triangle{point(0, 0), point(-1, -1), point(0, -1)}}) {
        mesh.triangles.push_back(t);
        mesh.normals.push_back({normals[t[0]], normals[t[1]], normals[t[2]]});
        mesh.colours.push_back(toRgba8(field.colour(field.depth(cell) > 0 ? cell : next)));
      }
    }
  });
  return mesh;
}

/// Four cells across the group for each step of density, but never so many that a scene full of blobs takes long.
int cellsAcross(int density, std::size_t blobsInFigure) {
  constexpr double kNodeVisits = 4e7;
  return std::min(std::clamp(4 * density, 48, 160),
                  static_cast<int>(std::cbrt(kNodeVisits / static_cast<double>(blobsInFigure))));
}

}  // namespace

void mergeBlobs(const Figure& figure, std::vector<Object>& objects, std::string_view file) {
  std::map<int, std::vector<int>> groups;  // by the object that they hang from
  std::size_t count = 0;
  for (int k = 0; k < std::ssize(figure); ++k) {
    if (!figure[k].blob || !std::holds_alternative<Sphere>(objects[k].shape)) continue;
    int top = k;
    while (figure[top].blob && objects[top].parent != kNoParent) top = objects[top].parent;
    groups[top].push_back(k);
    if (++count > limits::kBlobs) fail<LimitError>("{}: the scene is past the limit of {} blobs", file, limits::kBlobs);
  }
  for (const auto& [top, members] : groups) {
    Object& head = objects[members.front()];
    const Affine toRest = inverse(head.motion);
    std::vector<Ball> balls;
    for (const int k : members) {
      Object member = objects[k];
      member.motion = toRest * member.motion;
      const Ball ball{member.position(), reachOf(member.sphereRadius()), figure[k].blob->strength,
                      member.material.finish.colour};
      if (ball.reach > 1e-4F && ball.reach > 1e-5F * length(ball.centre) && ball.reach < 1e9F) balls.push_back(ball);
      objects[k].shape = {};
    }
    Mesh mesh =
        balls.empty() ? Mesh() : surfaceOf(Field(balls, cellsAcross(figure[members.front()].blob->density, count)));
    if (!mesh.triangles.empty()) head.shape = share(std::move(mesh));
  }
}

}  // namespace reimagine
