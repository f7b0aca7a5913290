#include "model/motion/bones.h"

#include <map>
#include <queue>

#include "base/limits.h"
#include "model/motion/morph.h"

namespace reimagine {

struct Skin {
  struct Joint {
    std::size_t offset;  ///< from the mesh's part to the bone's
    int parent;          ///< an earlier joint
    Affine rest;
    std::vector<std::pair<std::uint32_t, float>> weights{};  ///< of the points that it moves
  };

  /// At rest. These and the joints are in the mesh's own axes.
  std::vector<Vec3> points;
  std::vector<Joint> joints;
};

namespace {

/// A bone's axes within those of its mesh.
Affine boneFrame(const Object& mesh, const Object& bone) {
  return orthonormalised(inverse(mesh.motion * mesh.axes.frame) * bone.motion * bone.axes.frame);
}

/// The points that each point shares an edge with.
using PointLinks = std::vector<std::vector<std::uint32_t>>;

PointLinks linksOf(const Mesh& mesh) {
  PointLinks links(mesh.points.size());
  for (const Triangle& t : mesh.triangles) {
    for (int k = 0; k < 3 && t != kNoTriangle; ++k)
      links[t[k]].insert(links[t[k]].end(), {t[(k + 1) % 3], t[(k + 2) % 3]});
  }
  return links;
}

/// Along edges, from each point to the nearest face that is `wanted` in `faces`. By Dijkstra's method.
std::vector<float> distancesTo(const Mesh& mesh, const PointLinks& links, const std::vector<bool>& faces, bool wanted) {
  using Visit = std::pair<float, std::uint32_t>;
  std::vector<float> distances(mesh.points.size(), kInfinity);
  std::priority_queue<Visit, std::vector<Visit>, std::greater<>> pending;
  const auto reach = [&](std::uint32_t point, float distance) {
    if (distance < distances[point]) pending.emplace(distances[point] = distance, point);
  };
  for (std::size_t face = 0; face < faces.size(); ++face) {
    if (faces[face] != wanted || mesh.triangles[face] == kNoTriangle) continue;
    for (const std::uint32_t point : mesh.triangles[face]) reach(point, 0);
  }
  while (!pending.empty()) {
    const auto [distance, point] = pending.top();
    pending.pop();
    if (distance > distances[point]) continue;
    for (const std::uint32_t other : links[point])
      reach(other, distance + length(mesh.points[other] - mesh.points[point]));
  }
  return distances;
}

/// 1 on the small subgroup, 0 outside the big one and on its border, and by distance in between.
void weigh(Skin::Joint& joint, const Mesh& mesh, const PointLinks& links, const std::vector<bool>& big,
           const std::vector<bool>& small) {
  const std::vector<float> toRigid = distancesTo(mesh, links, small, true),
                           toStill = distancesTo(mesh, links, big, false);
  for (std::uint32_t point = 0; point < mesh.points.size(); ++point) {
    const float weight = toRigid[point] == 0 ? 1 : saturate(1 / (1 + toRigid[point] / toStill[point]));
    if (weight > 0) joint.weights.emplace_back(point, weight);
  }
}

void include(std::vector<bool>& faces, const std::vector<bool>& more) {
  for (std::size_t face = 0; face < more.size(); ++face) faces[face] = faces[face] || more[face];
}

void weighJoints(Skin& skin, const Figure& rest, std::size_t owner, std::string_view file, Diagnostics& diagnostics) {
  const Object& object = rest[owner].object;
  const Mesh& mesh = *object.mesh();
  const PointLinks links = linksOf(mesh);
  std::vector<std::vector<bool>> big(skin.joints.size(), std::vector<bool>(mesh.triangles.size())), small = big;
  // From the tips to the root, since a bone's subgroups include those of its children.
  for (std::size_t k = skin.joints.size(); k-- > 0;) {
    Skin::Joint& joint = skin.joints[k];
    const Part& part = rest[owner + joint.offset];
    const auto facesOf = [&](const std::string& name) {
      std::vector<bool> faces = facesNamed(rest[owner], name);
      if (faces.empty() && !name.empty()) {
        diagnostics.warn("{}: the bone \"{}\" names the subgroup \"{}\", which \"{}\" does not have", file,
                         part.object.name, name, object.name);
      }
      return faces;
    };
    include(small[k], facesOf(part.bone->small.empty() ? part.bone->big : part.bone->small));
    include(big[k], facesOf(part.bone->big));
    include(big[k], small[k]);
    weigh(joint, mesh, links, big[k], small[k]);
    if (joint.parent == kNoParent) continue;
    include(small[joint.parent], small[k]);
    include(big[joint.parent], big[k]);
  }
}

}  // namespace

void bindBones(Figure& figure, std::string_view file, Diagnostics& diagnostics) {
  if (std::none_of(figure.begin(), figure.end(), [](const Part& part) { return part.bone.has_value(); })) return;
  const Figure rest = inState(figure, "DEFAULT").value_or(figure);
  std::map<int, Skin> skins;
  std::vector<int> meshAbove(rest.size(), kNoParent), jointAbove = meshAbove;  // at or above each part
  std::size_t work = 0;
  for (int k = 0; k < std::ssize(rest); ++k) {
    const Part& part = rest[k];
    if (part.object.parent != kNoParent) {
      meshAbove[k] = meshAbove[part.object.parent];
      jointAbove[k] = jointAbove[part.object.parent];
    }
    if (const int owner = meshAbove[k]; part.bone && owner != kNoParent) {
      const Object& object = rest[owner].object;
      work += object.mesh()->triangles.size() + object.mesh()->points.size();
      if (work > limits::kTriangles) {
        fail<LimitError>("{}: the bones of \"{}\", times its points and faces, are past the limit of {}", file,
                         object.name, limits::kTriangles);
      }
      std::vector<Skin::Joint>& joints = skins[owner].joints;
      joints.push_back({static_cast<std::size_t>(k - owner), jointAbove[k], boneFrame(object, part.object)});
      jointAbove[k] = static_cast<int>(joints.size()) - 1;
    } else if (part.object.mesh()) {
      meshAbove[k] = k;
      jointAbove[k] = kNoParent;
    }
  }
  for (auto& [owner, skin] : skins) {
    const Affine toOwn = inverse(rest[owner].object.axes.frame);
    for (const Vec3 point : rest[owner].object.mesh()->points) skin.points.push_back(toOwn.point(point));
    weighJoints(skin, rest, owner, file, diagnostics);
    figure[owner].skin = std::make_shared<Skin>(std::move(skin));
  }
}

/// A point takes a share of each bone's turn, rather than a blend of the places that the bones would take it to. So it
/// keeps its distance from the joint.
MeshPtr bentMesh(const Figure& figure, std::size_t part) {
  const Object& object = figure[part].object;
  const Skin& skin = *figure[part].skin;
  const auto posed = [&](const Skin::Joint& joint) { return boneFrame(object, figure[part + joint.offset].object); };
  Mesh mesh = *object.mesh();
  mesh.points = skin.points;
  for (auto joint = skin.joints.rbegin(); joint != skin.joints.rend(); ++joint) {
    // Where the bone would be if its parent were at rest.
    Affine target = posed(*joint);
    if (joint->parent != kNoParent)
      target = skin.joints[joint->parent].rest * inverse(posed(skin.joints[joint->parent])) * target;
    const Affine toBone = inverse(joint->rest);
    for (const auto& [point, weight] : joint->weights)
      mesh.points[point] = mixFrames(joint->rest, target, weight).point(toBone.point(mesh.points[point]));
  }
  for (Vec3& point : mesh.points) point = object.axes.frame.point(point);
  return share(std::move(mesh));
}

}  // namespace reimagine
