#include "model/motion/blocking.h"

#include "base/limits.h"
#include "model/motion/morph.h"
#include "model/motion/tween.h"

namespace reimagine {
namespace {

constexpr Vec3 kCameraSize{320, 640, 233.333F};

const Key* keyOf(const Key& key) { return &key; }
template <class... Kinds>
const Key* keyOf(const std::variant<Kinds...>& content) {
  return std::get_if<Key>(&content);
}

/// The value of the key bar `k` at `frame`. `endOf(j)` is the value in the last frame of bar j.
template <class Content, class EndOf, class Mix>
auto tweened(const Timeline<Content>& bars, std::size_t k, int frame, EndOf endOf, Mix blend) {
  const Bar<Content>& bar = bars[k];
  const auto to = endOf(k);
  if (k == 0 || frame >= bar.last) return to;
  const Pace& pace = keyOf(bar.content)->pace;
  const auto from = endOf(k - 1);
  const float t = eased(bar.progress(frame), pace);
  if (!pace.spline) return blend(from, to, t);

  // Where the curve ends or has a corner, the missing key is taken to lie straight on.
  const auto frames = [&](std::size_t j) { return static_cast<float>(bars[j].last - bars[j].first + 1); };
  const Key* before = keyOf(bars[k - 1].content);
  const bool smoothIn = k >= 2 && before && !before->pace.corner;
  const bool smoothOut = k + 1 < bars.size() && keyOf(bars[k + 1].content) && !pace.corner;
  using K = Knot<std::remove_const_t<decltype(to)>>;
  const K first = smoothIn ? K{-frames(k - 1), endOf(k - 2)} : K{-frames(k) / 2, blend(from, to, -0.5F)};
  const K last = smoothOut ? K{frames(k) + frames(k + 1), endOf(k + 1)} : K{1.5F * frames(k), blend(from, to, 1.5F)};
  return splineThrough(std::array{first, K{0, from}, K{frames(k), to}, last}, t * frames(k), blend);
}

Vec3 mixVectors(Vec3 a, Vec3 b, float t) { return mix(a, b, t); }

/// Orientations blend by the shortest turn. A half turn has two, so it is shortened a little towards the angles before.
Affine orientationOfKey(const Vec3 angles, const Key* before) {
  const Affine orientation = rotationZXY(angles);
  if (!before) return orientation;
  const Affine turn = orientation * transposed(rotationZXY(before->value));
  return turn.x.x + turn.y.y + turn.z.z < -0.99999F ? rotationZXY(mix(angles, before->value, 2e-5F)) : orientation;
}

}  // namespace

const Prop* propAt(const Actor& actor, int frame) {
  const auto* role =
      actor.roles.empty() ? nullptr : std::get_if<PropRole>(&actor.roles[barAt(actor.roles, frame)].content.kind);
  return role ? role->prop.get() : nullptr;
}

const Part* pathIn(const Prop* prop) {
  if (!prop) return nullptr;
  const auto part =
      std::find_if(prop->figure.begin(), prop->figure.end(), [](const Part& p) { return p.route != nullptr; });
  return part == prop->figure.end() ? nullptr : &*part;
}

Axes Blocking::placement(int actor, int frame) {
  const Moment moment{actor, frame};
  if (const auto known = known_.find(moment); known != known_.end()) return known->second;
  if (std::find(pending_.begin(), pending_.end(), moment) != pending_.end()) refuseLoop(moment);
  if (pending_.size() > limits::kNesting) {
    fail<LimitError>("{}: actors depend on each other past the limit of {} deep", stage_.file, limits::kNesting);
  }
  pending_.push_back(moment);
  const Axes axes{linkedFrame(actor, frame), size(actor, frame)};
  pending_.pop_back();
  return known_[moment] = axes;
}

void Blocking::refuseLoop(const Moment& moment) const {
  std::string chain;
  for (auto link = std::find(pending_.begin(), pending_.end(), moment); link != pending_.end(); ++link) {
    chain += fmt::format("\"{}\" -> ", stage_.actors[link->first].name);
  }
  fail("{}: in frame {}, actors track, follow or hinge on each other in a loop: {}\"{}\"", stage_.file, moment.second,
       chain, stage_.actors[moment.first].name);
}

Axes Blocking::resting(int actor, int frame) const {
  if (const Prop* prop = propAt(stage_.actors[actor], frame)) return prop->stored;
  return stage_.actors[actor].kind == Actor::Kind::kCamera ? Axes{{}, kCameraSize} : Axes{};
}

/// A rigid link keeps the relation of the frame before it. After it, the actor stays put until its next position bar.
Affine Blocking::linkedFrame(int actor, int frame) {
  const Actor& self = stage_.actors[actor];
  if (self.links.empty()) return unlinkedFrame(actor, frame);
  const Bar<Link>& link = self.links[barAt(self.links, frame)];
  const auto other = cast_.find(link.content.other);
  const bool movedOn =
      frame > link.last && !self.positions.empty() && self.positions[barAt(self.positions, frame)].last > link.last;
  if (other && link.covers(frame)) placement(*other, frame);  // a loop is a loop even where a hinge has no effect
  if (!link.content.rigid || !other || frame < link.first || movedOn) return unlinkedFrame(actor, frame);
  const int start = std::max(link.first - 1, 1);
  const Affine own = start < link.first ? placement(actor, start).frame : unlinkedFrame(actor, start);
  return placement(*other, std::min(frame, link.last)).frame * inverse(placement(*other, start).frame) * own;
}

Affine Blocking::unlinkedFrame(int actor, int frame) {
  const auto& bars = stage_.actors[actor].alignments;
  return movedTo(bars.empty() ? resting(actor, frame).frame : orientationBy(actor, barAt(bars, frame), frame),
                 position(actor, frame));
}

Vec3 Blocking::position(int actor, int frame) {
  const auto& bars = stage_.actors[actor].positions;
  return bars.empty() ? resting(actor, frame).frame.origin : positionBy(actor, barAt(bars, frame), frame);
}

std::optional<Journey> Blocking::journey(const Bar<std::variant<Key, FollowPath>>& bar, int frame) {
  const auto* follow = std::get_if<FollowPath>(&bar.content);
  const auto owner = follow ? cast_.find(follow->path) : std::nullopt;
  if (!owner) return std::nullopt;
  frame = std::clamp(frame, bar.first, bar.last);
  const Prop* prop = propAt(stage_.actors[*owner], frame);
  const Part* path = pathIn(prop);
  if (!path) return std::nullopt;
  Course course(*path->route, motionBetween({{}, prop->stored.size}, placement(*owner, frame)) * path->object.motion);
  const float distance = distanceAlong(*follow, course.length(), static_cast<float>(frame - bar.first),
                                       static_cast<float>(bar.last - bar.first));
  return Journey{std::move(course), distance};
}

std::optional<Affine> Blocking::onPath(const Bar<std::variant<Key, FollowPath>>& bar, int frame) {
  const std::optional<Journey> way = journey(bar, frame);
  return way ? std::optional(way->course.at(way->distance)) : std::nullopt;
}

Vec3 Blocking::positionBy(int actor, std::size_t k, int frame) {
  const Actor& self = stage_.actors[actor];
  const auto& bars = self.positions;
  const auto along = [&](std::size_t j, int when) {
    return onPath(bars[j], when).value_or(resting(actor, when).frame).origin;
  };
  if (!keyOf(bars[k].content)) return along(k, frame);
  const auto endOf = [&](std::size_t j) {
    return keyOf(bars[j].content) ? keyOf(bars[j].content)->value : along(j, bars[j].last);
  };

  const Bar<Link>* link = self.links.empty() ? nullptr : &self.links[barAt(self.links, frame)];
  const auto hinge =
      link && link->covers(frame) && !link->content.rigid ? cast_.find(link->content.other) : std::nullopt;
  if (!hinge || k == 0 || frame >= bars[k].last) return tweened(bars, k, frame, endOf, mixVectors);
  const auto pivot = [&](int when) { return placement(*hinge, when).frame.origin; };
  const float t = eased(bars[k].progress(frame), keyOf(bars[k].content)->pace);
  return pivot(frame) + swung(endOf(k - 1) - pivot(bars[k].first - 1), endOf(k) - pivot(bars[k].last), t);
}

Affine Blocking::orientationBy(int actor, std::size_t k, int frame) {
  const Actor& self = stage_.actors[actor];
  const auto& bars = self.alignments;
  const auto& bar = bars[k];
  if (keyOf(bar.content)) {
    const auto endOf = [&](std::size_t j) {
      const Key* key = keyOf(bars[j].content);
      if (!key) return orientationBy(actor, j, bars[j].last);
      return orientationOfKey(key->value, j == k && k > 0 && frame < bar.last ? keyOf(bars[k - 1].content) : nullptr);
    };
    return tweened(bars, k, frame, endOf, mixFrames);
  }

  frame = std::clamp(frame, bar.first, bar.last);
  if (const auto* track = std::get_if<Track>(&bar.content)) {
    const auto target = cast_.find(track->target);
    if (!target) return linearPart(resting(actor, frame).frame);
    const float t = static_cast<float>(frame - bar.first) / static_cast<float>(std::max(bar.last - bar.first, 1));
    return aimed({}, placement(*target, frame).frame.origin - position(actor, frame)) *
           rotationY(mix(track->firstRoll, track->lastRoll, t));
  }
  // Without a path, forward is the way that its position keys take it.
  const auto place =
      self.positions.empty() ? std::nullopt : onPath(self.positions[barAt(self.positions, frame)], frame);
  const Affine forward =
      place ? linearPart(*place) : aimed({}, position(actor, frame + 1) - position(actor, frame - 1));
  return std::get<FaceForward>(bar.content).level ? aimed({}, forward.y * Vec3{1, 1, 0}) : forward;
}

Vec3 Blocking::size(int actor, int frame) const {
  const auto& bars = stage_.actors[actor].sizes;
  if (bars.empty()) return resting(actor, frame).size;
  return tweened(
      bars, barAt(bars, frame), frame, [&](std::size_t j) { return bars[j].content.value; }, mixVectors);
}

}  // namespace reimagine
