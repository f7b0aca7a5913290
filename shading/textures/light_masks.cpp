// Textures for lights. "Colour" is the light's tint.
// SoftEdge fades the edge of a round or rectangular beam.
//   0 penumbra, as a share of the beam   1-2 and 3-4 noise
// FrnchWin: the shadows of a window's bars.
//   0-1 panes up and across   2-3 the widths of the bars between them, as shares of a pane   4 penumbra
// Strobe swings smoothly from colour 1 to colour 2 and back.
//   0 cycles   1-3 colour 1   4-6 colour 2   7 Dist Travelled
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// X and Z run from -1 to 1 across the beam. On a surface, the axis sizes stand for it.
Domain acrossBeam(const Canvas& canvas) {
  if (!canvas.light()) return scaled(canvas.domain(), {1, 0, 1});
  const Light light = *canvas.light();
  const Vec3 half{light.size.x, 1, light.lamp.beam == Lamp::Beam::kRound ? light.size.x : light.size.z};
  const float parallel = light.lamp.parallel ? 1 : 0;
  const Vec3s& position = canvas.below().position;
  return {each([&](int i) {
            const Vec3 p = light.frame.along(position[i] - light.frame.origin);
            return p * Vec3{1, 0, 1} / (half * mix(p.y / light.size.y, 1, parallel));
          }),
          {}};
}

}  // namespace

void softEdge(const Slots& slots, Canvas& canvas) {
  const Lamp::Beam beam = canvas.light() ? canvas.light()->lamp.beam : Lamp::Beam::kRound;
  if (beam == Lamp::Beam::kAllRound) return;
  const float penumbra = saturate(slots.positive(0, 0.3F)), round = beam == Lamp::Beam::kRound ? 1 : 0;
  const Domain q = acrossBeam(canvas), grainy = warped(q, slots.warp(1), slots.warp(3));
  canvas.cover({Colour{}}, each([&](int i) {
                 // The grain is within the penumbra, so that the beam still ends in darkness.
                 const Vec3 p = q.point[i];
                 const float grain = grainy.point.y[i];
                 const auto light = [&](float x) {
                   const float t = saturate((1 - std::abs(x)) / penumbra);
                   return eased(t + 4 * t * (1 - t) * grain);
                 };
                 return 1 - mix(light(p.x) * light(p.z), light(length(p)), round);
               }));
}

void frnchWin(const Slots& slots, Canvas& canvas) {
  const float penumbra = saturate(slots[4]);
  const Domain q = acrossBeam(canvas);
  for (const int k : {0, 1}) {
    const float panes = max(roundOf(slots.positive(k, 2)), 1), bar = saturate(slots.positive(2 + k, 0.1F));
    const Floats& x = k == 0 ? q.point.z : q.point.x;
    canvas.cover({Colour{}},
                 each([&](int i) { return stripes((x[i] + 1) / 2 * panes + bar / 2, penumbra / 2, 1, bar); }));
  }
}

void strobe(const Slots& slots, Canvas& canvas) {
  const float cycles = slots.positive(0, 1), travelled = slots[7];
  canvas.cover({slots.triple(1)}, {slots.triple(4)}, everywhere(0.5F - 0.5F * cosTurns(cycles * travelled)));
}

}  // namespace reimagine::textures
