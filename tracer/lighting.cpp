#include "tracer/lighting.h"

#include "shading/surface.h"
#include "tracer/details.h"

namespace reimagine {
namespace {

/// Follows shadow rays from one sheer surface to the next, taking each one's filter colour where it is crossed.
OUT_OF_LINE Mask crossSheerBodies(const World& world, const Object* lightOwner, const Rays& shadow, Vec3s& kept) {
  Rays rays = shadow;
  constexpr int kMostCrossings = 256;
  Mask open = rays.active;
  Hits hits{};
  Surfaces surfaces;
  for (int crossing = 0; crossing < kMostCrossings && rays.active != 0; ++crossing) {
    world.intersect(rays, visibility::kSheer, hits);
    if (hits.found == 0) return open;
    describeSurfaces(world, rays, hits, surfaces);
    if (surfaces.detailed != 0) addDetails(world, rays, hits, {}, surfaces);
    forLanes(hits.found, [&](int i) {
      if (world.body(hits.body[i]).object != lightOwner) kept.set(i, kept[i] * transmission(surfaces.finish[i]));
      if (largest(kept[i]) < 1e-4F) open &= ~kLaneBit[i];
      rays.near[i] = justBeyond(hits.distance[i]);
    });
    rays.active = hits.found & open;
  }
  return open & ~rays.active;
}

/// Adds to `sum` the share of light that gets along each ray.
void addVisibility(const World& world, const PlacedLight& light, Rays& rays, float share, Vec3s& sum,
                   RayCounts& counts) {
  const Mask asked = rays.active;
  counts.shadow += std::popcount(asked);
  Transmission transmission;
  Vec3s& kept = transmission.kept;
  Mask open = world.attenuate(rays, transmission);
  if (open != 0 && (world.classes() & visibility::kSheer)) open = crossSheerBodies(world, light.owner, rays, kept);
  rays.active = asked;
  FOR_EACH_LANE (i) sum.set(i, sum[i] + select(has(open, i), kept[i] * share, {}));
}

/// The same, averaged over a disc about the light. `centre` holds the rays to its middle. A lane stops early if the
/// samples round the rim and in the middle are all open, or all blocked.
void addSoftVisibility(const World& world, const PlacedLight& light, const Rays& centre, const Uints& seed, Vec3s& sum,
                       RayCounts& counts) {
  const float radius = light.light.size.x;
  Rays rays = centre;
  constexpr float kShare = 1.0F / kSoftShadowSamples;
  constexpr int kFirstSamples = 6;
  static const auto kDisc = [] {
    std::array<Vec2, kSoftShadowSamples> disc;
    for (int k = 0; k < kSoftShadowSamples; ++k)
      disc[k] = discSample((kSoftShadowSamples - k) % kSoftShadowSamples, kSoftShadowSamples);
    return disc;
  }();
  for (int k = 0; k < kSoftShadowSamples; ++k) {
    if (k == kFirstSamples) {
      const Mask open = rays.active & lanesWhere([&](int i) { return smallest(sum[i]) == kFirstSamples * kShare; });
      FOR_EACH_LANE (i) sum.set(i, select(has(open, i), kWhite, sum[i]));
      rays.active &= ~open & lanesWhere([&](int i) { return largest(sum[i]) > 0; });
      if (rays.active == 0) return;
    }
    const Vec2 onDisc = kDisc[k] * radius;
    FOR_EACH_LANE (i) {
      const Vec3 towards = centre.direction[i], across = perpendicular(towards);
      const Vec2 p = turnedAtRandom(onDisc, seed[i]);
      const float far = centre.far[i];
      const Vec3 path = towards * far + across * p.x + cross(towards, across) * p.y;
      rays.direction.set(i, unit(path));
      rays.far[i] = max(length(path), far);
    }
    addVisibility(world, light, rays, kShare, sum, counts);
  }
}

/// Points `shadow` at the light, and says how much of it would arrive with nothing in the way.
void aimAtLight(const Light light, const Vec3s& position, Rays& shadow, Vec3s& arriving) {
  const auto take = [&](int i, const Arrival& arrival) {
    shadow.direction.set(i, arrival.towards);
    shadow.far[i] = arrival.distance;
    arriving.set(i, arrival.light);
  };
  if (light.lamp.parallel) {
    FOR_EACH_LANE (i) take(i, fromPlane(light, position[i]));
  } else {
    FOR_EACH_LANE (i) take(i, fromPoint(light, position[i]));
  }
  if (isPlain(light.lamp)) return;
  FOR_EACH_LANE (i) arriving.set(i, shapedLight(light, position[i]));
}

}  // namespace

KERNEL void gatherLight(const World& world, const Paths& paths, const Surfaces& surfaces, const Vec3s& own, Mask mask,
                        Vec3s& colour, RayCounts& counts) {
  const Finishes& finish = surfaces.finish;
  const Colour ambient = world.environment().ambient;
  Rays shadow;
  Vec3s matte, specular, mirror;
  FOR_EACH_LANE (i) {
    // Brightness blends the lighting towards 1, and the highlights away.
    const float brightness = finish.brightness[i];
    colour.set(i, own[i] * mix(ambient + finish.glow[i], kWhite, brightness));
    matte.set(i, own[i] * (1 - brightness));
    specular.set(i, finish.specular[i] * (1 - brightness));
    mirror.set(i, reflected(paths.rays.direction[i], surfaces.normal[i]));
    shadow.origin.set(i, surfaces.position[i] + surfaces.lift[i]);
    shadow.near[i] = 0;
  }

  const bool shines = (mask & lanesWhere([&](int i) { return largest(specular[i]) > 0; })) != 0;

  // Even if every light were wrongly taken to be unshadowed, the pixel would move by a quarter of a level.
  const float negligible = 0.25F / 255 / static_cast<float>(world.lights().size());
  for (const PlacedLight& placed : world.lights()) {
    const Light& light = placed.light;
    Vec3s arriving, added;
    aimAtLight(light, surfaces.position, shadow, arriving);
    if (!placed.layers.empty()) {
      const Vec3s tint = lightTint(placed.layers, surfaces.position, shadow.direction);
      FOR_EACH_LANE (i) arriving.set(i, arriving[i] * tint[i]);
    }
    const Floats cosine = lanesOf([&](int i) { return dot(surfaces.normal[i], shadow.direction[i]); });
    if ((mask & lanesWhere([&](int i) { return cosine[i] > 0; })) == 0) continue;
    Floats shine{};
    if (shines)
      FOR_EACH_LANE (i) shine[i] = highlight(finish.exponent[i], mirror[i], shadow.direction[i]);
    FOR_EACH_LANE (i)
      added.set(i, arriving[i] * (matte[i] * cosine[i] + specular[i] * shine[i]) * select(cosine[i] > 0, 1.0F, 0.0F));

    const auto matters = [&](int i) { return largest(abs(added[i] * paths.weight[i])) > negligible; };
    const Mask doubtful = shadow.active = light.lamp.shadows ? mask & lanesWhere(matters) : 0;
    Vec3s visible;
    FOR_EACH_LANE (i) visible.set(i, select(has(doubtful, i), {}, kWhite));
    if (doubtful != 0 && light.lamp.softShadows && !light.lamp.parallel) {
      addSoftVisibility(world, placed, shadow, paths.seed, visible, counts);
    } else if (doubtful != 0) {
      addVisibility(world, placed, shadow, 1, visible, counts);
    }
    FOR_EACH_LANE (i) colour.set(i, colour[i] + added[i] * visible[i]);
  }
}

}  // namespace reimagine
