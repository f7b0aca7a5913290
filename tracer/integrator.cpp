#include "tracer/integrator.h"

#include "shading/sky.h"
#include "shading/surface.h"
#include "tracer/details.h"
#include "tracer/lighting.h"

namespace reimagine {
namespace {

/// A ray with less weight than this cannot move a pixel by half a level.
constexpr float kFaint = 0.5F / 255;

/// Mirrored glass doubles the rays at every depth. This allows the whole tree of the default depth, or a single chain
/// of the greatest depth, and bounds the time that any sample can take.
constexpr std::uint32_t kRaysPerSample = 256;

void addSky(const Sky& sky, const Paths& paths, Mask mask, Vec3s& colour) {
  const Colour horizon = sky.horizon, zenith = sky.zenith, nadir = sky.nadir;
  FOR_EACH_LANE (i) {
    const Colour seen = skyGradient(horizon, zenith, nadir, paths.rays.direction[i]);
    colour.set(i, colour[i] + select(has(mask, i), paths.weight[i] * seen, {}));
  }
}

void addDecoratedSky(const World& world, const Paths& paths, Mask mask, Vec3s& colour) {
  const Vec3s seen =
      decoratedSky(world.scene(), {world.settings().screen, world.settings().look == Look::kPeriod},
                   paths.rays.direction, mask, paths.lanesWith(Paths::kTurned), paths.lanesWith(Paths::kMirrored));
  FOR_EACH_LANE (i) colour.set(i, colour[i] + select(has(mask, i), paths.weight[i] * seen[i], {}));
}

/// Takes the fade, by the whole way from the camera, from what a surface shows and from the rays that it turns aside.
/// A ray that goes straight on is left to fade where it ends, so that a clear pane changes nothing.
void applyFade(const Fade fade, const Paths& paths, const Hits& hits, const Floats& ratio, Vec3s& lit, Branch& mirror,
               Branch& through) {
  FOR_EACH_LANE (i) {
    const float before = paths.faded[i], now = max(fadeShare(fade, paths.travelled[i] + hits.distance[i]), before);
    const float more = (now - before) / max(1 - before, 1e-6F);
    const bool straight = ratio[i] == 1;
    lit.set(i, mix(lit[i], fade.colour * (kWhite - select(straight, through.share[i], {})), more));
    mirror.share.set(i, mirror.share[i] * (1 - more));
    through.share.set(i, through.share[i] * select(straight, 1.0F, 1 - more));
    mirror.faded[i] = now;
    through.faded[i] = select(straight, before, now);
  }
}

}  // namespace

KERNEL void Integrator::startAtCamera(SamplePacket& samples, std::uint32_t firstSample, Paths& paths) const {
  const Camera camera = world_.camera();
  const Screen& screen = world_.settings().screen;
  const float stepX = Camera::kPictureWidth / static_cast<float>(screen.width), stepZ = stepX / screen.aspect.ratio();
  const float middleX = static_cast<float>(screen.width) / 2, middleY = static_cast<float>(screen.height) / 2;
  Rays& rays = paths.rays;
  rays.active = samples.active;
  FOR_EACH_LANE (i) {
    const Vec3 onPicture{(samples.x[i] - middleX) * stepX + camera.shift, camera.focal,
                         (middleY - samples.y[i]) * stepZ};
    rays.origin.set(i, camera.frame.origin);
    rays.direction.set(i, unit(camera.frame.vector(onPicture)));
    rays.near[i] = 0;
    rays.far[i] = kInfinity;
    paths.weight.set(i, kWhite);
    paths.travelled[i] = 0;
    paths.sample[i] = firstSample + i;
    paths.seed[i] = samples.seed[i];
    paths.faded[i] = 0;
    paths.history[i] = 0;
    paths.medium[i] = Media::kAir;
    samples.alpha[i] = 1;
    samples.dither[i] = 0;
    samples.raysSpent[i] = 0;
  }
}

/// Moves each ray's start to a point of the lens, still aimed at the same point of the plane in focus.
void Integrator::openLens(const SamplePacket& samples, int side, Paths& paths) const {
  const Camera& camera = world_.camera();
  Rays& rays = paths.rays;
  forLanes(rays.active, [&](int i) {
    const std::uint32_t count = side * side, inPixel = paths.sample[i] % count;
    const Vec2 onLens =
        turnedAtRandom(discSample(static_cast<int>(inPixel), side * side), samples.seed[i] - inPixel) * camera.aperture;
    const Vec3 offset = camera.frame.vector({onLens.x, 0, onLens.y}), direction = rays.direction[i];
    rays.origin.set(i, camera.frame.origin + offset);
    rays.direction.set(i, unit(direction * (camera.focusDistance / dot(direction, camera.frame.y)) - offset));
  });
}

/// What the camera sees straight ahead, even through clear panes, sets a sample's alpha and dithering.
void Integrator::markStraightPaths(const Paths& paths, Mask straight, Mask hole, Mask onSurface) {
  const bool dithers = world_.settings().look == Look::kPeriod;
  forLanes(straight & (dithers ? kAllLanes : hole), [&](int i) {
    SamplePacket& samples = samples_[paths.sample[i] / kLanes];
    const int lane = static_cast<int>(paths.sample[i] % kLanes);
    if (has(hole, i)) samples.alpha[lane] -= mean(paths.weight[i]);
    const bool unseen = surfaces_.finish.filter[i] == kWhite && surfaces_.finish.index[i] == 1;
    const float own = !has(onSurface, i) ? world_.environment().sky.dither : unseen ? 0 : surfaces_.dither[i];
    samples.dither[lane] = max(samples.dither[lane], max(own, fog_.dither()[i]));
  });
}

/// The grain is fixed to its object. In the period look it is new for each sample and frame, as it was in Imagine.
void Integrator::roughen(const Paths& paths, Mask mask) {
  const Floats& roughness = surfaces_.finish.roughness;
  mask &= lanesWhere([&](int i) { return roughness[i] > 0; });
  if (mask == 0) return;

  Vec3s grain;
  if (world_.settings().look == Look::kPeriod) {
    const std::uint32_t frame = world_.scene().frame;
    FOR_EACH_LANE (i) grain.set(i, randomInCube(hash(paths.seed[i], frame)));
  } else {
    Vec3s own = surfaces_.position;
    forLanes(mask, [&](int i) { own.set(i, world_.body(hits_.body[i]).toOwnAxes.point(own[i])); });
    FOR_EACH_LANE (i) grain.set(i, grainAt(own[i]));
    forLanes(mask, [&](int i) { grain.set(i, world_.body(hits_.body[i]).axes.frame.vector(grain[i])); });
  }
  FOR_EACH_LANE (i) {
    const Vec3 normal = surfaces_.normal[i];
    surfaces_.normal.set(i, select(has(mask, i), roughened(normal, roughness[i], grain[i]), normal));
  }
}

/// For each ray that can pass its surface: the ratio of the indices on the two sides, and the medium beyond.
void Integrator::crossSurfaces(const Paths& paths, Mask mask, Floats& ratio, Uints& beyond) {
  FOR_EACH_LANE (i) ratio[i] = 1;
  beyond = paths.medium;
  if (world_.settings().method == Method::kScanline) return;
  forLanes(mask & lanesWhere([&](int i) { return largest(surfaces_.finish.filter[i]) > 0; }), [&](int i) {
    const float index = surfaces_.finish.index[i];
    if (index == 1 && world_.body(hits_.body[i]).sheet) return;
    const auto crossing = media_.cross(paths.medium[i], hits_.body[i], index, has(surfaces_.leavingSphere, i));
    ratio[i] = crossing.ratio;
    beyond[i] = crossing.medium;
  });
}

/// Queues the reflected rays, or those that go `through` the surface, that are strong enough to matter.
void Integrator::spawn(const Paths& from, const Branch& branch, Mask mask, bool through) {
  mask &= lanesWhere([&](int i) { return largest(from.weight[i] * branch.share[i]) > kFaint; });
  if (mask == 0) return;

  Paths child;
  const float side = through ? -1 : 1;
  FOR_EACH_LANE (i) {
    child.rays.origin.set(i, surfaces_.position[i] + surfaces_.lift[i] * side);
    child.rays.direction.set(i, unit(branch.direction[i]));
    child.weight.set(i, from.weight[i] * branch.share[i]);
    child.travelled[i] = from.travelled[i] + hits_.distance[i];
    child.faded[i] = branch.faded[i];
    child.sample[i] = from.sample[i];
    child.seed[i] = select(through, from.seed[i], hash(from.seed[i], 16));
    child.history[i] = branch.history[i];
    child.medium[i] = branch.medium[i];
  }
  forLanes(mask, [&](int i) {
    const std::uint32_t sample = child.sample[i];
    if (samples_[sample / kLanes].raysSpent[sample % kLanes]++ >= kRaysPerSample) mask &= ~kLaneBit[i];
  });
  next_[through].push(child, mask);
}

void Integrator::shadeSurfaces(Paths& paths, int depth, Mask visible, Vec3s& colour) {
  const Environment& environment = world_.environment();
  roughen(paths, visible);

  // Split each ray between the surface's own colour, the mirror direction and the way through.
  Vec3s own;
  Branch mirror, through;
  Floats ratio;
  crossSurfaces(paths, visible, ratio, through.medium);
  FOR_EACH_LANE (i) {
    const Vec3 direction = paths.rays.direction[i], normal = surfaces_.normal[i];
    const Refraction refraction = refract(direction, normal, ratio[i]);
    const Response response = respond(surfaces_.finish[i], std::abs(dot(direction, normal)), refraction.passing);
    own.set(i, response.own);
    mirror.share.set(i, response.mirror);
    mirror.direction.set(i, reflected(direction, normal));
    mirror.history[i] = paths.history[i] | Paths::kMirrored;
    mirror.medium[i] = paths.medium[i];
    through.share.set(i, response.through);
    through.direction.set(i, select(ratio[i] == 1, direction, refraction.direction));
    through.history[i] = paths.history[i] | select(ratio[i] == 1, 0U, Paths::kRefracted);
    mirror.faded[i] = through.faded[i] = 0;
  }

  // Light the surface's own colour.
  Vec3s lit;
  gatherLight(world_, paths, surfaces_, own, visible, lit, counts_);
  if (surfaces_.detailed != 0) finishDetails(world_, hits_, surfaces_, lit);
  if (environment.fade) applyFade(*environment.fade, paths, hits_, ratio, lit, mirror, through);
  FOR_EACH_LANE (i) colour.set(i, colour[i] + select(has(visible, i), paths.weight[i] * lit[i], {}));

  // Leave the other two shares to the next depth. A ray that is not traced adds black.
  if (depth + 1 >= environment.resolveDepth) return;
  spawn(paths, mirror, visible, false);
  spawn(paths, through, visible, true);
}

void Integrator::accumulate(const Paths& paths, int depth, const Vec3s& colour) {
  if (depth == 0) {
    samples_[paths.sample[0] / kLanes].colour = colour;
    return;
  }
  forLanes(paths.rays.active, [&](int i) {
    Vec3s& sum = samples_[paths.sample[i] / kLanes].colour;
    const int lane = static_cast<int>(paths.sample[i] % kLanes);
    sum.set(lane, sum[lane] + colour[i]);
  });
}

KERNEL void Integrator::shade(Paths& paths, int depth) {
  const Sky& sky = world_.environment().sky;
  const Rays& rays = paths.rays;
  (depth == 0 ? counts_.camera : counts_.secondary) += std::popcount(rays.active);

  // Find what each ray hits, and what the surface is like there.
  if (world_.settings().method == Method::kScanline) paths.rays.groundsOnly = paths.lanesWith(Paths::kMirrored);
  world_.intersect(rays, visibility::kSurfaces, hits_);
  Mask onSurface = hits_.found, inSky = rays.active & ~hits_.found;
  if (onSurface != 0) describeSurfaces(world_, rays, hits_, surfaces_);
  if (onSurface != 0 && surfaces_.detailed != 0) {
    Floats beamWidth;
    FOR_EACH_LANE (i) beamWidth[i] = (paths.travelled[i] + hits_.distance[i]) * spread_;
    addDetails(world_, rays, hits_, beamWidth, surfaces_);
  }

  // Fog on the way hides part of it.
  Vec3s colour;
  FOR_EACH_LANE (i) colour.set(i, {});
  if (world_.hasFog()) fog_.apply(paths, hits_.distance, spread_, colour);
  counts_.metObject |= onSurface != 0 || fog_.metObject();

  // Where the camera sees genlock, the picture has a hole. Mirrors and lenses see the surface or the sky.
  const Mask straight = ~paths.lanesWith(Paths::kTurned);
  const Mask hole = straight & ((onSurface & surfaces_.genlock) | (sky.genlock ? inSky : 0));
  markStraightPaths(paths, straight & rays.active, hole, onSurface);
  onSurface &= ~hole;
  inSky &= ~hole;

  const bool decorated = isDecorated(sky) || (sky.studio && depth > 0);
  if (inSky != 0) decorated ? addDecoratedSky(world_, paths, inSky, colour) : addSky(sky, paths, inSky, colour);
  if (onSurface != 0) shadeSurfaces(paths, depth, onSurface, colour);
  accumulate(paths, depth, colour);
}

void Integrator::trace(std::span<SamplePacket> samples, int side) {
  const Camera& camera = world_.camera();
  samples_ = samples;
  media_.clear();
  spread_ = Camera::kPictureWidth / static_cast<float>(world_.settings().screen.width * side) / camera.focal;
  Paths cameraPaths;
  for (std::uint32_t k = 0; k < samples.size(); ++k) {
    startAtCamera(samples[k], k * kLanes, cameraPaths);
    if (camera.aperture > 0 && side > 1) openLens(samples[k], side, cameraPaths);
    shade(cameraPaths, 0);
  }
  for (int depth = 1; !next_[0].empty() || !next_[1].empty(); ++depth) {
    std::swap(current_, next_);
    for (PathQueue& queue : current_) {
      for (Paths& paths : queue.packets()) shade(paths, depth);
      queue.clear();
    }
  }
}

}  // namespace reimagine
