#include "exporter/gltf/conventions.h"

namespace reimagine::gltf {

Quaternion quaternionOf(const Affine& rotation) {
  const Vec3 x = yUp(rotation.x), y = yUp(rotation.z), z = -yUp(rotation.y);
  // Each row is the quaternion times four times one of its parts. The row of the largest part is the most exact.
  const std::array<Quaternion, 4> rows{{{1 + x.x - y.y - z.z, x.y + y.x, x.z + z.x, y.z - z.y},
                                        {x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y, z.x - x.z},
                                        {x.z + z.x, y.z + z.y, 1 - x.x - y.y + z.z, x.y - y.x},
                                        {y.z - z.y, z.x - x.z, x.y - y.x, 1 + x.x + y.y + z.z}}};
  int best = 3;
  for (int k = 0; k < 3; ++k) best = rows[k][k] > rows[best][best] ? k : best;
  Quaternion q = rows[best];
  const float norm = std::hypot(std::hypot(q[0], q[1]), std::hypot(q[2], q[3]));
  for (float& part : q) part /= norm;
  return q;
}

float toLinear(float display) {
  if (display >= 1) return display;
  return display > 0.04045F ? std::pow((display + 0.055F) / 1.055F, 2.4F) : max(display, 0) / 12.92F;
}

float toDisplay(float linear) {
  if (linear >= 1) return linear;
  return linear > 0.0031308F ? 1.055F * std::pow(linear, 1 / 2.4F) - 0.055F : max(linear, 0) * 12.92F;
}

}  // namespace reimagine::gltf
