#include "shading/canvas.h"

namespace reimagine {
namespace {

/// A beam meets a surface in an ellipse, stretched along the way that the ray goes.
KERNEL void placeSamples(const Affine toOwn, const Sight& sight, const Patches& patches, Canvas& canvas) {
  const Vec3s& direction = sight.direction;
  const Floats& width = sight.width;
  FOR_EACH_LANE (i) canvas.point.set(i, toOwn.point(patches.position[i]));
  if (lanesWhere([&](int i) { return width[i] != 0; }) == 0) {
    canvas.across = canvas.along = {};
    return;
  }
  FOR_EACH_LANE (i) {
    const Vec3 normal = patches.normal[i], view = direction[i];
    const Vec3 sideways = cross(normal, view + Vec3{1e-5F, 2e-5F, 3e-5F});  // any side will do for a ray head on
    const Vec3 across = unit(sideways) * width[i];
    canvas.across.set(i, toOwn.vector(across));
    canvas.along.set(i, toOwn.vector(cross(across, normal)) * (1 / max(std::abs(dot(normal, view)), 1e-4F)));
  }
}

}  // namespace

Canvas::Canvas(const PlacedLayer& placed, Mask mask, const Sight& sight, Patches& patches, Vec3s& spareColour)
    : spare(spareColour),
      placed_(placed),
      mask_(mask),
      mixing_(placed.layer->mixing),
      view_(sight.direction),
      patches_(patches) {
  placeSamples(placed.fromWorld, sight, patches, *this);
}

KERNEL Domain Canvas::domain(Vec3 size) const {
  const auto inverse = [](float own, float axis) { return 1 / (own != 0 ? own : axis != 0 ? axis : 32); };
  const Vec3 axes = axisSize(), scale{inverse(size.x, axes.x), inverse(size.y, axes.y), inverse(size.z, axes.z)};
  return {lanesOf([&](int i) { return point[i] * scale; }),
          lanesOf([&](int i) { return largest(width(i) * abs(scale)); })};
}

KERNEL Vec3s Canvas::normal() const {
  const Affine toOwn = placed_.fromWorld;
  const Vec3s& normals = patches_.normal;
  return lanesOf([&](int i) { return unit(toOwn.vector(normals[i])); });
}

KERNEL Floats Canvas::facing() const {
  const Vec3s &normals = patches_.normal, &view = view_;
  return lanesOf([&](int i) { return saturate(std::abs(dot(normals[i], view[i]))); });
}

void Canvas::cover(const Coat& coat, const Floats& share) { cover(coat, coat, share, share); }

KERNEL void Canvas::cover(const Coat& first, const Coat& second, const Floats& t, const Floats& share) {
  const Floats weights = lanesOf([&](int i) { return weight(share, i); });
  const auto blend = [&](Vec3s& attribute, Colour from, Colour to) {
    if (largest(max(from, to)) < 0) return;
    for (int k = 0; k < 3; ++k) {
      Floats& channel = k == 0 ? attribute.x : k == 1 ? attribute.y : attribute.z;
      const float a = from[k], b = to[k];
      FOR_EACH_LANE (i) {
        const float own = channel[i];
        channel[i] =
            mix(own, mix(select(a < 0, own, min(a, 1)), select(b < 0, own, min(b, 1)), saturate(t[i])), weights[i]);
      }
    }
  };
  blend(patches_.finish.colour, first.colour, second.colour);
  blend(patches_.finish.reflect, first.reflect, second.reflect);
  blend(patches_.finish.filter, first.filter, second.filter);
  touchedFilter_ |= largest(max(first.filter, second.filter)) > 0;
}

KERNEL void Canvas::paint(Attribute attribute, const Vec3s& value, const Floats& share) {
  Vec3s& own = patches_.finish.*attribute;
  FOR_EACH_LANE (i) own.set(i, mix(own[i], saturate(value[i]), weight(share, i)));
  touchedFilter_ |= attribute == &Finishes::filter;
}

KERNEL void Canvas::paint(Floats Finishes::*attribute, const Floats& value, const Floats& share) {
  Floats& own = patches_.finish.*attribute;
  FOR_EACH_LANE (i) own[i] = mix(own[i], tamed(value[i]), weight(share, i));
}

KERNEL void Canvas::bump(const Vec3s& slope, float amount) {
  if (amount == 0) return;
  const Affine toOwn = placed_.fromWorld;
  const float scale = amount * mixing_ / mean(axisLengths(toOwn));
  const Mask mask = mask_;
  Vec3s& normals = patches_.normal;
  FOR_EACH_LANE (i) {
    const Vec3 normal = normals[i], rise = toOwn.along(slope[i]) * scale;
    const Vec3 turned = normal - (rise - normal * dot(rise, normal));
    const float squared = dot(turned, turned);
    normals.set(i,
                select(has(mask, i) & (squared < 1e12F) & (squared > 0.5F), turned * (1 / std::sqrt(squared)), normal));
  }
}

KERNEL void Canvas::setFogLength(const Floats& length, const Floats& share) {
  Floats& own = patches_.fogLength;
  FOR_EACH_LANE (i) own[i] = mix(own[i], max(tamed(length[i]), 0), weight(share, i));
}

KERNEL void Canvas::thinFog(const Floats& u, float lengthAtKnee, float knee) {
  const Floats& own = patches_.fogLength;
  knee = max(saturate(knee), 1e-3F);
  setFogLength(lanesOf([&](int i) {
    const float at = saturate(u[i]);
    return select(at <= knee, mix(own[i], lengthAtKnee, at / knee), lengthAtKnee * (1 - knee) / max(1 - at, 1e-6F));
  }));
}

KERNEL void Canvas::mirror(const Vec3s& seen, const Floats& share) {
  Finishes& finish = patches_.finish;
  Vec3s& emitted = patches_.emitted;
  FOR_EACH_LANE (i) {
    const Colour reflect = finish.reflect[i], taken = reflect * weight(share, i), left = reflect - taken;
    const Colour dimmed = finish.colour[i] * (kWhite - reflect) / max(kWhite - left, splat(1e-6F));
    emitted.set(i, emitted[i] + taken * saturate(seen[i]));
    finish.colour.set(i, select(largest(taken) > 0, dimmed, finish.colour[i]));
    finish.reflect.set(i, left);
  }
}

}  // namespace reimagine
