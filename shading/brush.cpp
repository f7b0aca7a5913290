#include "shading/brush.h"

namespace reimagine {
namespace {

bool isFlat(const Brush& brush) { return !brush.wrapX && !brush.wrapZ; }
bool repeats(const Brush& brush) { return brush.repeat && isFlat(brush); }

Beyond beyondFlatEdge(const Brush& brush) {
  return !repeats(brush) ? Beyond::kEdge : brush.mirror ? Beyond::kMirror : Beyond::kRepeat;
}

/// With a little room, since a brush often ends exactly where its surface does.
bool isWithin(float t) { return t > -1e-4F && t < 1 + 1e-4F; }

}  // namespace

BrushMap::BrushMap(const Brush& brush, const Bitmap& bitmap, Vec3 size, bool filtered)
    : brush_(brush),
      sampler_{bitmap, brush.wrapZ ? Beyond::kRepeat : beyondFlatEdge(brush),
               brush.wrapX && !brush.wrapZ ? Beyond::kRepeat : beyondFlatEdge(brush), brush.skipColourZero},
      size_(size),
      filtered_(filtered || !brush.blocky) {}

/// Flat, the picture's lower left corner is at the origin. Wrap Z goes round Z like the label on a can, and wrap X
/// round X. Both make a globe that stands on the origin. Each has its seam at +Y.
Vec2 BrushMap::project(Vec3 p) const {
  if (brush_.wrapX && brush_.wrapZ) return onGlobe(p - Vec3{0, 0, size_.z / 2});
  return {brush_.wrapZ ? onGlobe(p).x : p.x / size_.x, brush_.wrapX ? 1 - onGlobe({p.z, p.y, 0}).x : 1 - p.z / size_.z};
}

Texel BrushMap::adjusted(Texel texel) const {
  return {min((brush_.invert ? kWhite - texel.colour : texel.colour) / brush_.fullScale, kWhite),
          brush_.skipColourZero ? texel.alpha : 1};
}

Texel BrushMap::valueAt(const Spot& spot) const {
  const Vec2 uv = project(spot.point);
  if (!filtered_) return adjusted(sampler_.nearest(uv));
  const auto side = [&](Vec3 step) {
    const Vec2 change = project(spot.point + step) - uv;  // across a seam, this is a whole turn out
    return change -
           Vec2{brush_.wrapZ ? std::round(change.x) : 0, brush_.wrapX && !brush_.wrapZ ? std::round(change.y) : 0};
  };
  return adjusted(sampler_.filtered(uv, side(spot.across), side(spot.along)));
}

Texel BrushMap::at(const Spot& spot) const {
  const Vec3 p = spot.point;
  // A wrap leaves bare what is nearer to its axis than its Y size.
  const float fromAxis = length(brush_.wrapZ ? Vec3{p.x, p.y, 0} : Vec3{0, p.y, p.z});
  const bool inDepth = brush_.anyDepth || (isFlat(brush_) ? std::abs(p.y) < 1e-3F || isWithin(p.y / size_.y)
                                                          : fromAxis > std::abs(size_.y) * (1 - 1e-4F));
  const bool onPicture =
      repeats(brush_) || ((brush_.wrapZ || isWithin(p.x / size_.x)) && (brush_.wrapX || isWithin(p.z / size_.z)));
  return inDepth && onPicture ? valueAt(spot) : Texel{{}, 0};
}

float BrushMap::slope(const Spot& spot, Vec3 way) const {
  const Bitmap::Level& picture = sampler_.bitmap.full();
  const float round = kPi * length(spot.point);
  const float texel = min((brush_.wrapZ ? round : std::abs(size_.x)) / picture.width,
                          (brush_.wrapX ? round : std::abs(size_.z)) / picture.height);
  const float step = max(max(texel, length(spot.across)) / 2, 1e-6F);
  const auto height = [&](float by) {
    return valueAt({spot.point + way * by, spot.normal, spot.across, spot.along}).colour.x;
  };
  return (height(step) - height(-step)) * std::abs(size_.y) / (2 * step);
}

Texel BrushMap::towards(Vec3 direction) const {
  const Sampler globe{sampler_.bitmap, Beyond::kRepeat, Beyond::kEdge, brush_.skipColourZero};
  return adjusted(filtered_ ? globe.filtered(onGlobe(direction), {}, {}) : globe.nearest(onGlobe(direction)));
}

}  // namespace reimagine
