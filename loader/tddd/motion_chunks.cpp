// Stories, paths and cycles.
#include <algorithm>

#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

struct Knot {
  enum Flag : unsigned { kFromSplineEditor = 1, kConnectsIn = 2, kConnectsOut = 4 };

  Affine axes;
  Vec3 size;
  std::uint32_t next = 0, flags = 0;
};

Knot readKnot(ByteReader& in, int generation) {
  const Vec3 position = readVector(in);
  Knot knot{movedTo(readMatrix(in), position), readVector(in)};
  if (generation == 1) return knot;
  const bool wide = generation == 3;
  readNumber(in, wide);  // the knot before, which `next` already implies
  knot.next = readNumber(in, wide);
  knot.flags = readNumber(in, wide);
  readNumber(in, wide);
  return knot;
}

/// The spline editor stores both control points of a knot. Other paths have only the Y axis to give a direction.
Leg legBetween(const Knot& a, const Knot& b) {
  if (a.flags & Knot::kFromSplineEditor)
    return {a.axes.origin, b.axes.origin, a.axes.z * a.size.z, -b.axes.x * b.size.x};
  return {a.axes.origin, b.axes.origin, a.axes.y, b.axes.y, a.axes.z, b.axes.z, true};
}

void addCell(ByteReader& in, std::vector<CycleCell>& cycle) {
  const CycleCell cell{in.i32(), readAxes(in)};
  if (cell.number < 0 || cell.number > limits::kFrames || (!cycle.empty() && cell.number <= cycle.back().number)) {
    in.damaged(fmt::format("cell {} is out of order or out of range", cell.number));
  }
  cycle.push_back(cell);
}

}  // namespace

std::optional<Story> readStory(ByteReader& in) {
  Story story;
  story.path = readName(in);
  in.skip(12);  // a translation that Turbo Silver never used
  story.angles = readVector(in);
  const Vec3 scale = readVector(in);
  story.scale = {scale.x == 0 ? 1 : scale.x, scale.y == 0 ? 1 : scale.y, scale.z == 0 ? 1 : scale.z};
  const unsigned flags = in.u16();
  const auto space = [flags](unsigned world) {
    return flags & world ? Story::Space::kWorld : flags & world << 4 ? Story::Space::kOwn : Story::Space::kNone;
  };
  story.turnIn = space(2);
  story.scaleIn = space(4);
  story.facesForward = flags & 0x200;
  story.childrenTrail = flags & 0x1000;
  const bool acts = !story.path.empty() || story.turnIn != Story::Space::kNone || story.scaleIn != Story::Space::kNone;
  return acts ? std::optional(story) : std::nullopt;
}

PathChunk readKnots(ByteReader& in, int generation, std::size_t count) {
  std::vector<Knot> knots(count);
  for (Knot& knot : knots) knot = readKnot(in, generation);
  const auto connected = [](const Knot& knot) { return (knot.flags & Knot::kConnectsOut) != 0; };
  Route route;
  if (std::none_of(knots.begin(), knots.end(), connected)) {
    for (std::size_t k = 1; k < count; ++k) route.push_back(legBetween(knots[k - 1], knots[k]));
    if (count < 2) return {};
    return {std::move(route), legBetween(knots.back(), knots.front()), knots.back().size.y != 0};
  }
  // Of several runs of knots, take the first: from its open end, or else once round.
  const auto open = std::find_if(knots.begin(), knots.end(),
                                 [&](const Knot& k) { return connected(k) && !(k.flags & Knot::kConnectsIn); });
  const Knot* start = &*(open != knots.end() ? open : std::find_if(knots.begin(), knots.end(), connected));
  for (const Knot* at = start; connected(*at) && route.size() < count && (route.empty() || at != start);
       at = &knots[at->next]) {
    if (at->next >= count) in.damaged(fmt::format("a knot leads to knot {} of {}", at->next, count));
    route.push_back(legBetween(*at, knots[at->next]));
  }
  return {std::move(route), std::nullopt};
}

std::shared_ptr<const Route> buildRoute(PathChunk path, unsigned shapeFlags) {
  const bool closed = shapeFlags & Node::kIsClosedPath || (path.closed && !(shapeFlags & Node::kIsPath));
  if (closed && path.wayBack) path.route.push_back(*path.wayBack);
  return path.route.empty() ? nullptr : std::make_shared<Route>(std::move(path.route));
}

bool readMotionChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics) {
  ByteReader& in = chunk.body;
  if (chunk.id == "STRY") {
    node.turboSilver = true;
    node.part.story = readStory(in);
  } else if (chunk.id == "PTHD" || chunk.id == "PTH2" || chunk.id == "PTH3") {
    const int generation = chunk.id == "PTHD" ? 1 : chunk.id[3] - '0';
    const std::size_t count = readNumber(in, generation == 3);
    node.path = readKnots(in, generation, in.available(count, knotSize(generation), diagnostics));
  } else if (chunk.id == "ANID") {
    addCell(in, node.part.cycle);
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::tddd
