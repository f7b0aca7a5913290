// Bricks: paints the mortar. A brick's size includes the mortar at its high sides.
//   0-2 X, Y and Z size   3 mortar size   4 X shift with Z   5 X shift with Y   6 Z shift with Y
//   7-9 colour   10-12 reflect   13-15 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

Coat bricks(const Parameters& p, const Spot& spot) {
  // Seen from the other side, high sides are low ones.
  const float side = spot.early ? 1 : -1;
  const auto layer = [&](float x, float size) {
    return size > 0 ? std::floor(x / size + side * min(kNudge, kLongestNudge / size)) : 0;
  };
  Spot shifted = spot;
  const float layerY = layer(spot.point.y, p[1]);
  shifted.point.z -= layerY * p[6];
  shifted.point.x -= layerY * p[5] + layer(shifted.point.z, p[2]) * p[4];
  shifted.point = shifted.point * side;
  return coatAt(p, 7, slabs(shifted, {p[0], p[1], p[2]}, p[3]));
}

}  // namespace reimagine::textures
