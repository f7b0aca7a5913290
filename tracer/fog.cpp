#include "tracer/fog.h"

#include <algorithm>

namespace reimagine {

/// Follows each ray to its very end, however soon it hits something solid.
void FogTracer::findCrossings(const Rays& rays) {
  constexpr int kMostCrossings = 256;
  for (auto& list : crossings_) list.clear();
  Hits hits{};
  forLanes(world_.classes() & visibility::kFogs, [&](int bit) {
    Rays onward = rays;
    for (int count = 0; count < kMostCrossings && onward.active != 0; ++count) {
      world_.intersect(onward, 1U << bit, hits);
      onward.active = hits.found;
      forLanes(hits.found, [&](int i) {
        crossings_[i].push_back({hits.body[i], hits.face[i], hits.distance[i], hits.u[i], hits.v[i]});
        onward.near[i] = justBeyond(hits.distance[i]);
      });
    }
  });
}

/// A ray ends outside every solid, so one with an odd number of crossings started inside.
void FogTracer::findVisits(std::span<Crossing> crossings, Vec3 origin, Vec3 direction, float far) {
  visits_.clear();
  std::sort(crossings.begin(), crossings.end(),
            [](auto& a, auto& b) { return std::pair(a.body, a.distance) < std::pair(b.body, b.distance); });
  for (auto first = crossings.begin(), end = first; first != crossings.end(); first = end) {
    end = std::find_if(first, crossings.end(), [&](const Crossing& c) { return c.body != first->body; });
    for (long exit = 1 - (end - first) % 2; exit < end - first; exit += 2) {
      const Stretch inside{exit == 0 ? 0 : first[exit - 1].distance, min(first[exit].distance, far)};
      if (inside.length() > 0) visits_.push_back({inside, *first});
    }
  }
  // A ground of fog fills all that is below it.
  for (const std::uint32_t id : world_.fogGrounds()) {
    const Stretch inside = betweenHeights(-kInfinity, world_.body(id).centre.z, origin, direction, far);
    if (inside.length() > 0) visits_.push_back({inside, {id, 0, inside.start, 0, 0}});
  }
}

/// Imagine's fault: each face of any fog takes a ray from outside to inside, or back. Chosen: the fog is that of the
/// object entered last.
void FogTracer::cancelOverlaps() {
  std::vector<std::pair<float, std::size_t>> faces;
  for (std::size_t k = 0; k < visits_.size(); ++k)
    faces.insert(faces.end(), {{visits_[k].stretch.start, k}, {visits_[k].stretch.end, k}});
  std::sort(faces.begin(), faces.end());

  std::vector<Visit> left;
  std::vector<std::size_t> inside;
  for (std::size_t k = 0; k + 1 < faces.size(); ++k) {
    if (std::erase(inside, faces[k].second) == 0) inside.push_back(faces[k].second);
    const Stretch stretch{faces[k].first, faces[k + 1].first};
    if (inside.size() % 2 == 1 && stretch.length() > 0) left.push_back({stretch, visits_[inside.back()].at});
  }
  std::stable_sort(left.begin(), left.end(), [](const Visit& a, const Visit& b) { return a.at.body < b.at.body; });
  visits_ = std::move(left);
}

/// `visits` are those of one body. Chosen: its attributes are those at the first point where the ray crosses it.
void FogTracer::addVeils(std::span<const Visit> visits, Vec3 origin, Vec3 direction) {
  const Crossing& at = visits.front().at;
  const Body& body = world_.body(at.body);
  const Material& material = body.object->material;
  FogPassage passage;
  float span = 0;
  for (const Visit& visit : visits) {
    passage.add(material.fog, body.axes, origin, direction, visit.stretch);
    span += visit.stretch.length();
  }
  if (passage.depth <= 0) return;

  Patch patch{origin + direction * at.distance,
              -direction,
              direction,
              0,
              at.face,
              at.u,
              at.v,
              material.finish,
              material.fog.length};
  if (body.object->mesh()) takeFaceColours(*body.object->mesh(), at.face, patch.finish);
  applyLayers(body.layers, body.object->mesh(), world_.settings().look == Look::kClean, patch);
  const Colour density = evenDensity(passage.depth, patch.fogLength, patch.finish.filter, span);
  for (const Visit& visit : visits)
    veils_.push_back({visit.stretch, density, passage.colour(material.fog, patch.finish.colour)});
}

/// In the period look, a fog object takes the global fog's place instead of thickening it.
void FogTracer::addGlobalFog(const FogBank& bank, Stretch inside) {
  const auto add = [&](Stretch part) {
    if (part.length() > 0) veils_.push_back({part, splat(1 / max(bank.length, 1e-6F)), bank.colour});
  };
  if (world_.settings().look == Look::kPeriod) {
    std::sort(visits_.begin(), visits_.end(), [](auto& a, auto& b) { return a.stretch.start < b.stretch.start; });
    for (const Visit& visit : visits_) {
      add({inside.start, min(visit.stretch.start, inside.end)});
      inside.start = max(inside.start, visit.stretch.end);
    }
  }
  add(inside);
}

void FogTracer::apply(Paths& paths, const Floats& distance, Vec3s& colour) {
  constexpr float kEndless = 1e9F;
  findCrossings(paths.rays);
  dither_ = {};
  forLanes(paths.rays.active, [&](int i) {
    const Vec3 origin = paths.rays.origin[i], direction = paths.rays.direction[i];
    const float far = min(distance[i], kEndless);
    findVisits(crossings_[i], origin, direction, far);
    if (world_.settings().look == Look::kPeriod && visits_.size() > 1) cancelOverlaps();

    veils_.clear();
    for (auto first = visits_.begin(), end = first; first != visits_.end(); first = end) {
      end = std::find_if(first, visits_.end(), [&](const Visit& v) { return v.at.body != first->at.body; });
      addVeils({first, end}, origin, direction);
      dither_[i] = max(dither_[i], world_.body(first->at.body).object->material.dither);
    }
    if (const auto& bank = world_.environment().fog)
      addGlobalFog(*bank, betweenHeights(bank->bottom, bank->top, origin, direction, far));

    const Haze haze = passThrough(veils_);
    colour.set(i, colour[i] + paths.weight[i] * haze.added);
    paths.weight.set(i, paths.weight[i] * haze.kept);
  });
}

}  // namespace reimagine
