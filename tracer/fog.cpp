#include "tracer/fog.h"

#include <algorithm>

#include "shading/layers.h"

namespace reimagine {
namespace {

Stretch within(const Stretches& stretches, const Rays& rays, int i) {
  return stretches[i].within({rays.near[i], rays.far[i]});
}

}  // namespace

KERNEL void FogTracer::findVisits(const Rays& rays) {
  met_.clear();
  stretches_.clear();
  visits_.clear();
  world_.fogs().gather(rays, met_);
  for (const std::uint32_t volume : met_) {
    const auto first = static_cast<std::uint32_t>(stretches_.size());
    world_.fogs().findStretches(volume, rays, stretches_);
    Mask lanes = 0;
    for (const Stretches& inside : std::span(stretches_).subspan(first))
      lanes |= rays.active & lanesWhere([&](int i) { return within(inside, rays, i).length() > 0; });
    if (lanes == 0) {
      stretches_.resize(first);
      continue;
    }
    // Distances that are not negative sort as their bits do, and whole numbers reduce in vector registers.
    const Floats& starts = stretches_[first].start;
    int nearest = std::bit_cast<int>(kInfinity);
    FOR_EACH_LANE (i)
      nearest = std::min(nearest, std::bit_cast<int>(select(has(lanes, i), max(starts[i], 0), kInfinity)));
    visits_.push_back(
        {std::bit_cast<float>(nearest), volume, first, static_cast<std::uint32_t>(stretches_.size()) - first, lanes});
  }
  std::sort(visits_.begin(), visits_.end(), [](const Visit& a, const Visit& b) {
    return std::pair(a.nearest, a.volume) < std::pair(b.nearest, b.volume);
  });
}

/// Chosen: a fog's attributes are those at the first point where the ray crosses it.
KERNEL void FogTracer::addVeils(const Visit& visit, const Rays& rays, const Floats& travelled, float spread) {
  const Body& body = world_.body(world_.fogs().bodyOf(visit.volume));
  const Material& material = body.object->material;
  const Mesh* mesh = body.object->mesh();
  const Fog fog = material.fog;
  const Mask lanes = rays.active;
  const std::span stretches = std::span(stretches_).subspan(visit.first, visit.count);

  Floats span{}, heat{};
  for (const Stretches& inside : stretches)
    FOR_EACH_LANE (i) span[i] += within(inside, rays, i).length();
  Floats depth = span;
  forLanes(fog.falloff != Fog::Falloff::kNone || fog.hotness != 0 ? lanes : 0, [&](int i) {
    FogPassage passage;
    for (const Stretches& inside : stretches) {
      const Stretch stretch = within(inside, rays, i);
      if (stretch.length() > 0) passage.add(fog, body.axes, rays.origin[i], rays.direction[i], stretch);
    }
    depth[i] = passage.depth;
    heat[i] = passage.heat;
  });

  Surfaces at;
  at.fogLength = everywhere(fog.length);
  if (body.layers.empty() && (!mesh || body.prepared->facesAreAlike)) {
    at.finish.colour = everywhere(body.finish.colour);
    at.finish.filter = everywhere(body.finish.filter);
  } else {
    const Hits hits = world_.fogs().firstCrossing(visit.volume, rays, stretches.front());
    if (hits.found == 0) return;
    describeSurfaces(world_, rays, hits, at);
    at.emitted = {};
    const Floats width = lanesOf([&](int i) { return (travelled[i] + hits.distance[i]) * spread; });
    applyLayers(body.layers, mesh, world_.settings().look == Look::kClean, hits.found,
                {rays.direction, width, hits.face, hits.u, hits.v}, at);
  }

  const auto densityBehind = [&](const Floats& filter) {
    if (lanesWhere([&](int i) { return filter[i] > 0; }) == 0)
      return lanesOf([&](int i) { return evenDensity(depth[i], at.fogLength[i], 0, span[i]); });
    return lanesOf([&](int i) { return evenDensity(depth[i], at.fogLength[i], filter[i], span[i]); });
  };
  Veils veils{{},
              {densityBehind(at.finish.filter.x), densityBehind(at.finish.filter.y), densityBehind(at.finish.filter.z)},
              {}};
  const float dither = material.dither;
  FOR_EACH_LANE (i) {
    veils.density.set(i, select(has(lanes, i), veils.density[i], {}));
    veils.colour.set(i, select(has(lanes, i), fogColour(fog, at.finish.colour[i], {depth[i], heat[i]}), {}));
    dither_[i] = max(dither_[i], select(has(lanes, i), dither, 0.0F));
  }
  for (const Stretches& inside : stretches) {
    FOR_EACH_LANE (i) {
      const Stretch stretch = within(inside, rays, i);
      const bool entered = has(lanes, i) & (stretch.length() > 0);
      veils.stretch.set(i, {select(entered, stretch.start, 0.0F), select(entered, stretch.end, 0.0F)});
    }
    veils_.push_back(veils);
  }
}

/// The lanes in which the veils so far let nothing through from beyond `distance`.
KERNEL Mask FogTracer::lanesHiddenFrom(float distance) const {
  Floats thickness{};
  for (const Veils& veils : veils_)
    FOR_EACH_LANE (i) thickness[i] += smallest(veils.density[i]) * veils.stretch[i].within({0, distance}).length();
  return lanesWhere([&](int i) { return thickness[i] > kOpaqueThickness; });
}

/// Nearest first, so that what is hidden is never shaded. In the period look one fog can undo another, so all count.
void FogTracer::addVisibleVeils(Rays rays, const Floats& travelled, float spread) {
  world_.narrow(rays);
  findVisits(rays);
  Mask open = rays.active;
  std::size_t nextCheck = world_.settings().look == Look::kPeriod ? visits_.size() : 2;
  for (std::size_t k = 0; k < visits_.size() && open != 0; ++k) {
    if (k == nextCheck) {
      open &= ~lanesHiddenFrom(visits_[k].nearest);
      nextCheck += 1 + k / 6;
    }
    rays.active = open & visits_[k].lanes;
    if (rays.active != 0) addVeils(visits_[k], rays, travelled, spread);
  }
}

KERNEL bool FogTracer::veilsAreInOrder() const {
  Floats reached{};
  for (const Veils& veils : veils_) {
    const Stretches& stretch = veils.stretch;
    if (lanesWhere([&](int i) { return (stretch[i].length() > 0) & (stretch.start[i] < reached[i]); }) != 0)
      return false;
    FOR_EACH_LANE (i) reached[i] = max(reached[i], stretch.end[i]);
  }
  return true;
}

/// In the period look, fog objects cancel each other, and take the global fog's place instead of thickening it.
Haze FogTracer::mixVeils(int lane) {
  const bool period = world_.settings().look == Look::kPeriod, bankApart = period && world_.environment().fog;
  const auto veilOf = [lane](const Veils& veils) {
    return Veil{veils.stretch[lane], veils.density[lane], veils.colour[lane]};
  };
  laneVeils_.clear();
  for (const Veils& veils : std::span(veils_).first(veils_.size() - (bankApart ? 1 : 0))) {
    if (veils.stretch[lane].length() > 0) laneVeils_.push_back(veilOf(veils));
  }
  if (period) laneVeils_ = withOverlapsCancelled(laneVeils_);
  if (bankApart) fillGaps(laneVeils_, veilOf(veils_.back()));
  return mixer_.passThrough(laneVeils_);
}

KERNEL void FogTracer::apply(Paths& paths, const Floats& distance, float spread, Vec3s& colour) {
  constexpr float kEndless = 1e9F;
  Rays rays = paths.rays;
  FOR_EACH_LANE (i) rays.far[i] = min(distance[i], kEndless);
  dither_ = {};
  veils_.clear();
  addVisibleVeils(rays, paths.travelled, spread);
  if (const auto bank = world_.environment().fog) {
    Veils& veils =
        veils_.emplace_back(Veils{{}, everywhere(splat(1 / max(bank->length, 1e-6F))), everywhere(bank->colour)});
    const float bottom = bank->bottom, top = bank->top;
    FOR_EACH_LANE (i)
      veils.stretch.set(i, betweenHeights(bottom, top, rays.origin[i], rays.direction[i]).within({0, rays.far[i]}));
  }

  const auto take = [&](int i, Haze haze) {
    colour.set(i, colour[i] + paths.weight[i] * haze.added);
    paths.weight.set(i, paths.weight[i] * haze.kept);
  };
  if (!veilsAreInOrder()) return forLanes(rays.active, [&](int i) { take(i, mixVeils(i)); });
  for (const Veils& veils : veils_)
    FOR_EACH_LANE (i) take(i, Haze().then(veils.density[i] * veils.stretch[i].length(), veils.colour[i]));
}

}  // namespace reimagine
