#include "loader/playstation/tod_player.h"

#include <set>

namespace reimagine::playstation {
namespace {

using Joint = TodPlayer::Joint;

Affine rotationXYZ(Vec3 angles) { return rotationX(angles.x) * rotationY(angles.y) * rotationZ(angles.z); }

template <class Value>
void update(Value& value, const std::optional<Value>& change, bool difference) {
  if (change) value = difference ? value + *change : *change;
}

void change(Joint& joint, const SetAttributes& set) { joint.attributes = (joint.attributes & set.keep) | set.set; }
void change(Joint& joint, const SetModel& set) { joint.model = set.model; }
void change(Joint& joint, const SetParent& set) { joint.parent = set.parent; }
void change(Joint& joint, const SetMatrix& set) { joint.matrix = set.matrix; }
void change(Joint& joint, const Kill& /*kill*/) { joint.alive = false; }

void change(Joint& joint, const SetTransform& set) {
  update(joint.angles, set.angles, set.difference);
  update(joint.position, set.position, set.difference);
  if (set.scale) joint.scale = set.difference ? joint.scale * *set.scale : *set.scale;
  // An absolute rotation on its own drops the scale until the next scale or difference, as it does in Sony's player.
  const Vec3 scale = set.difference || set.scale ? joint.scale : splat(1);
  if (set.difference || set.angles || set.scale)
    joint.matrix = movedTo(rotationXYZ(joint.angles) * scaling(scale), joint.matrix.origin);
  if (set.difference || set.position) joint.matrix.origin = joint.position;
}

}  // namespace

template <class Change>
void TodPlayer::apply(int id, const Change& packet) {
  if (Joint& joint = joints_[id]; joint.alive) change(joint, packet);
}

void TodPlayer::apply(int id, const Create& /*create*/) {
  if (!joints_[id].alive) joints_[id] = {};
}

void TodPlayer::apply(int id, const SetLight& set) {
  Light& light = lights_[id];
  update(light.direction, set.direction, set.difference);
  for (int k = 0; set.colour && k < 3; ++k)
    light.colour[k] = (set.difference ? light.colour[k] : 0) + (*set.colour)[k];  // wraps
}

void TodPlayer::apply(int id, const SetCamera& set) {
  Lens& lens = lenses_[lastLens_ = id];
  lens.looksAt = set.looksAt;
  update(lens.position, set.position, set.difference);
  update(lens.target, set.target, set.difference);
  update(lens.angles, set.angles, set.difference);
  update(lens.twist, set.twist, set.difference);
}

void TodPlayer::play(const Packet& packet) {
  std::visit([&](const auto& what) { apply(packet.id, what); }, packet.change);
}

std::optional<Affine> TodPlayer::camera() const {
  if (lenses_.empty()) return std::nullopt;
  const Lens& lens = lenses_.at(lastLens_);
  if (!lens.looksAt) return movedTo(rotationXYZ(lens.angles), lens.position);  // inferred: a pose, like an object's
  const Affine level = transposed(kToWorld) * aimed({}, kToWorld.vector(lens.target - lens.position)) * kToWorld;
  return movedTo(level * rotationZ(lens.twist), lens.position);
}

std::map<int, Affine> TodPlayer::worldMatrices(std::optional<int>& loop) const {
  const auto exists = [&](int id) { return id != 0 && id != 0xFFFF && joints_.contains(id) && joints_.at(id).alive; };
  std::map<int, Affine> matrices;
  for (const auto& [id, joint] : joints_) {
    if (!joint.alive || matrices.contains(id)) continue;
    // Climb to the world or to a joint that is done, then come back down.
    std::vector<int> chain{id};
    std::set<int> seen{id};
    int above = joint.parent;
    for (; exists(above) && !matrices.contains(above) && seen.insert(above).second; above = joints_.at(above).parent)
      chain.push_back(above);
    if (exists(above) && seen.contains(above)) loop = above;
    Affine matrix = exists(above) && matrices.contains(above) ? matrices[above] : Affine{};
    for (auto link = chain.rbegin(); link != chain.rend(); ++link)
      matrices[*link] = matrix = matrix * joints_.at(*link).matrix;
  }
  return matrices;
}

}  // namespace reimagine::playstation
