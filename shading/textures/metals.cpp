// Metals and Metals2: a preset metal, with a slightly uneven surface. That 5 is silver is known; the rest are chosen.
//   0 which metal   8 smooth
#include "shading/textures/texture.h"

namespace reimagine::textures {

void metals(const Slots& slots, Canvas& canvas) {
  static constexpr std::array<Colour, 8> kTints{{{1, 0.78F, 0.28F},        // gold
                                                 {0.88F, 0.74F, 0.36F},    // brass
                                                 {0.72F, 0.5F, 0.24F},     // bronze
                                                 {0.93F, 0.54F, 0.38F},    // copper
                                                 {0.6F, 0.63F, 0.68F},     // steel
                                                 {0.9F, 0.9F, 0.92F},      // silver
                                                 {0.78F, 0.82F, 0.9F},     // chrome
                                                 {0.42F, 0.42F, 0.44F}}};  // iron
  const Colour tint = kTints[static_cast<std::size_t>(floorToInt(slots[0] + 0.5F)) % kTints.size()];
  const float unevenness = 1 - saturate(slots[8]);
  canvas.cover({tint, tint * 0.55F}, everywhere(1.0F));
  canvas.paint(&Finishes::specular, everywhere(tint));
  canvas.paint(&Finishes::exponent, everywhere(30.0F), everywhere(1.0F));
  if (unevenness > 0) canvas.bump(smoothRelief(scaled(canvas.domain(), splat(6))).slope, 0.06F * unevenness);
}

}  // namespace reimagine::textures
