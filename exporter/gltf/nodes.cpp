#include "exporter/gltf/nodes.h"

#include <numeric>

#include "base/text.h"
#include "exporter/gltf/conventions.h"

namespace reimagine::gltf {
namespace {

/// One property of a node, through time.
template <std::size_t Width>
class Curve {
 public:
  using Value = std::array<float, Width>;

  /// Of a run of equal values, only the ends are kept.
  void add(float time, const Value& value) {
    const std::size_t count = values_.size();
    if (count >= 2 && isSame(value, values_[count - 1]) && isSame(value, values_[count - 2])) {
      times_.back() = time;
      return;
    }
    times_.push_back(time);
    values_.push_back(value);
  }

  /// Animates `node`, unless the value never changes. Returns the value at rest.
  std::vector<double> write(Document& document, int node, const char* path, const char* interpolation) const {
    const Value& rest = values_.front();
    if (!std::all_of(values_.begin(), values_.end(), [&](const Value& value) { return isSame(value, rest); })) {
      std::vector<float> flat;
      for (const Value& value : values_) flat.insert(flat.end(), value.begin(), value.end());
      if (document.model.animations.empty()) document.model.animations.emplace_back().name = "animation";
      tinygltf::Animation& animation = document.model.animations.front();
      tinygltf::AnimationSampler sampler;
      sampler.input = document.addFloats(times_, 1);
      sampler.output = document.addFloats(flat, Width);
      sampler.interpolation = interpolation;
      tinygltf::AnimationChannel& channel = animation.channels.emplace_back();
      channel.sampler = push(animation.samplers, std::move(sampler));
      channel.target_node = node;
      channel.target_path = path;
    }
    return {rest.begin(), rest.end()};
  }

 private:
  static bool isSame(const Value& a, const Value& b) {
    return std::equal(a.begin(), a.end(), b.begin(),
                      [](float x, float y) { return std::abs(x - y) <= 1e-6F * (1 + std::abs(x)); });
  }

  std::vector<float> times_;
  std::vector<Value> values_;
};

int addNamedNode(Document& document, std::string_view name) {
  tinygltf::Node node;
  node.name = name.empty() ? "object" : printable(name);
  return push(document.model.nodes, std::move(node));
}

void addJoint(Document& document, const Track& track, std::span<const float> times) {
  Curve<3> position;
  Curve<4> rotation;
  Quaternion before{0, 0, 0, 1};
  for (const Key& key : track.keys) {
    const Vec3 origin = inMetres(key.local.origin);
    position.add(times[key.step], {origin.x, origin.y, origin.z});
    // Of the two quaternions of a rotation, the nearer one turns the short way.
    Quaternion turn = quaternionOf(key.local);
    if (std::inner_product(turn.begin(), turn.end(), before.begin(), 0.0F) < 0) {
      for (float& part : turn) part = -part;
    }
    rotation.add(times[key.step], before = turn);
  }
  const int node = addNamedNode(document, track.name);
  document.model.nodes[node].translation = position.write(document, node, "translation", "LINEAR");
  document.model.nodes[node].rotation = rotation.write(document, node, "rotation", "LINEAR");
}

/// glTF has no switch for visibility, so a guise that is not worn shrinks to nothing, in one step.
void scaleGuise(Document& document, int node, const Track& track, int guise, std::span<const float> times) {
  Curve<3> scale;
  int next = 0, shown = 0;
  for (const Key& key : track.keys) {
    if (key.guise != guise) continue;
    if (key.step > next) scale.add(times[next], {});
    scale.add(times[key.step], {key.scale.x, key.scale.z, key.scale.y});
    next = key.step + 1;
    ++shown;
  }
  if (next < std::ssize(times)) scale.add(times[next], {});
  document.model.nodes[node].scale =
      scale.write(document, node, "scale", shown == std::ssize(times) ? "LINEAR" : "STEP");
}

}  // namespace

void addNodes(Document& document, const Timeline& timeline, std::span<const int> meshes) {
  std::vector<tinygltf::Node>& nodes = document.model.nodes;
  std::vector<int>& roots = document.model.scenes.front().nodes;
  const int count = static_cast<int>(timeline.tracks.size());
  for (int k = 0; k <= count; ++k) {
    const Track& track = k < count ? timeline.tracks[k] : timeline.camera;
    addJoint(document, track, timeline.times);
    (track.parent == kNoParent ? roots : nodes[track.parent].children).push_back(k);
  }

  for (int k = 0; k < count; ++k) {
    const Track& track = timeline.tracks[k];
    // A mesh sits on the joint itself, unless its scale would reach a child or a light.
    const auto isPlain = [](const Key& key) { return key.guise != kNoGuise && key.scale == splat(1); };
    const bool unscaled =
        track.keys.size() == timeline.times.size() && std::all_of(track.keys.begin(), track.keys.end(), isPlain);
    const bool onJoint = track.guises.size() == 1 && (unscaled || (nodes[k].children.empty() && !track.lamp));
    for (const int guise : track.guises) {
      if (meshes[guise] == kNone) continue;
      const int node = onJoint ? k : addNamedNode(document, track.name + " shape");
      if (!onJoint) nodes[k].children.push_back(node);
      nodes[node].mesh = meshes[guise];
      scaleGuise(document, node, track, guise, timeline.times);
    }
  }
}

}  // namespace reimagine::gltf
