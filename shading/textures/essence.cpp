// Textures of the Essence library. A "fractal" is four slots: first scale, octaves, scale ratio and amplitude ratio.
// It is followed by a time ratio and a time, except in Bump. A fade of 1 turns the texture off.
// FractalColor: a ramp over the noise, from the object's colour through colour 1 to colour 2.
//   0-5 fractal   6 where colour 1 is full   7 width of the change to colour 2   8 where that starts
//   9-11 colour 1   12-14 colour 2   15 fade
// Bump: the noise as relief.
//   0-3 fractal   4 height   5 fade
// VeinedMarble: turbulent veins across X.
//   0-5 fractal   6 sharpness   7 vein spacing   8 turbidity   9 colour level   10-12 colour   13 fade
// BlobF: a filter where the noise lies in a band.
//   0-5 fractal   6-7 start and end of the change to it   8-9 and of the change back   10-12 filter
// LinearSm: a smooth Linear.
//   0 Z start   1 width   2 sharpness   3-5 colour   6-8 reflect   9-11 filter   12 fade
// LinearTurb: a ragged one.
//   0 Z start   1 width   2 sharpness   3 variation   4-9 fractal   10-12 colour   13-15 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// The scale ratio is taken either way up.
Octaves octavesAt(const Slots& slots, int first) {
  const float ratio = slots.positive(first + 2, 0.5F);
  return {slots[first + 1], max(ratio, 1 / ratio), slots[first + 3]};
}

Floats fractalAt(const Slots& slots, int first, const Canvas& canvas) {
  const float time = slots[first + 5];
  return smoothNoise(scaled(canvas.domain(splat(slots[first])), splat(1), Vec3{0.5F, 0.6F, 0.62F} * time),
                     octavesAt(slots, first));
}

/// Slots 0 to 2 give the change. Sharpness narrows it about its middle.
Floats changeAlong(const Slots& slots, const Floats& z, float most) {
  const float middle = slots[0] + slots[1] / 2, half = slots[1] / 2 / (1 + max(slots[2], 0));
  return easing(z, middle - half, middle + half, most);
}

}  // namespace

void fractalColor(const Slots& slots, Canvas& canvas) {
  const float firstFull = slots[6], change = max(slots[7], 0), firstEnd = slots[8], fade = slots[15];
  const Floats noise = fractalAt(slots, 0, canvas);
  canvas.cover({slots.triple(9)}, {slots.triple(12)}, rising(noise, firstEnd, firstEnd + change),
               rising(noise, 0, max(firstFull, 0), 1 - fade));
}

void fractalBump(const Slots& slots, Canvas& canvas) {
  const float height = slots[4], fade = saturate(slots[5]);
  canvas.bump(smoothRelief(canvas.domain(splat(slots[0])), octavesAt(slots, 0)).slope, height * (1 - fade) / 2);
}

void veinedMarble(const Slots& slots, Canvas& canvas) {
  const float sharpness = max(slots[6], 1), spacing = slots[7], turbidity = slots[8];
  const float level = saturate(slots.positive(9, 1)) * (1 - saturate(slots[13]));
  const Floats noise = fractalAt(slots, 0, canvas);
  const Domain q = canvas.domain(splat(spacing));
  const Floats veins = each([&](int i) {
    const float x = q.point.x[i] + 2 * turbidity * (noise[i] - 0.5F);
    return level * powerOf(1 - 2 * std::abs(x - roundOf(x)), sharpness);
  });
  canvas.cover({slots.triple(10)}, fadedTo(level / (1 + sharpness), veins, scaled(q, splat(std::sqrt(sharpness)))));
}

void blobF(const Slots& slots, Canvas& canvas) {
  const Floats noise = fractalAt(slots, 0, canvas);
  const Floats in = rising(noise, slots[6], max(slots[6], slots[7])),
               out = rising(noise, slots[8], max(slots[8], slots[9]));
  canvas.cover({.filter = slots.triple(10)}, product(in, rising(out, 1, 0)));
}

void linearSm(const Slots& slots, Canvas& canvas) {
  const float fade = slots[12];
  canvas.cover(slots.coat(3), changeAlong(slots, canvas.point.z, 1 - fade));
}

void linearTurb(const Slots& slots, Canvas& canvas) {
  const float variation = slots[3];
  const Floats noise = fractalAt(slots, 4, canvas);
  const Floats z = each([&](int i) { return canvas.point.z[i] + 2 * variation * (noise[i] - 0.5F); });
  canvas.cover({slots.triple(10), kOff, slots.triple(13)}, changeAlong(slots, z, 1));
}

}  // namespace reimagine::textures
