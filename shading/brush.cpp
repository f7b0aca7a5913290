#include "shading/brush.h"

#include "shading/sampling.h"

namespace reimagine {
namespace {

/// With a little room, since a brush often ends exactly where its surface does.
constexpr bool isWithin(float t) { return (t > -1e-4F) & (t < 1 + 1e-4F); }

/// A brush on a canvas. Points are in the brush's own axes.
class BrushMap {
 public:
  BrushMap(const Brush& brush, const Bitmap& bitmap, bool filtered, const Canvas& canvas)
      : brush_(brush),
        bitmap_(bitmap),
        canvas_(canvas),
        size_(canvas.axisSize()),
        filtered_(filtered || !brush.blocky) {}

  /// The lanes whose points lie under the brush.
  Mask reach() const;
  /// The picture's value, after inverting and scaling. Its alpha is the share of a sample that the brush covers.
  Texels at(const Vec3s& points, Mask mask) const;
  /// The same for the picture as a globe around everything.
  Texels towards(const Vec3s& directions) const;
  /// Chosen: white stands the brush's Y size above black. This is the gradient of that height along the surface.
  Vec3s slope(Mask mask) const;

 private:
  bool isFlat() const { return !brush_.wrapX && !brush_.wrapZ; }
  bool repeats() const { return brush_.repeat && isFlat(); }
  bool wrapsDown() const { return brush_.wrapX && !brush_.wrapZ; }
  Vec2s project(const Vec3s& points) const;
  Texels adjusted(const Texels& texels, Mask mask) const;

  const Brush& brush_;
  const Bitmap& bitmap_;
  const Canvas& canvas_;
  Vec3 size_;
  bool filtered_;
};

/// Flat, the picture's lower left corner is at the origin. Wrap Z goes round Z like the label on a can, and wrap X
/// round X. Both make a globe that stands on the origin. Each has its seam at +Y.
Vec2s BrushMap::project(const Vec3s& p) const {
  const Vec3 size = size_;
  if (brush_.wrapX && brush_.wrapZ) return each([&](int i) { return onGlobe(p[i] - Vec3{0, 0, size.z / 2}); });
  if (brush_.wrapZ) return each([&](int i) { return Vec2{onGlobe(p[i]).x, 1 - p.z[i] / size.z}; });
  if (brush_.wrapX) return each([&](int i) { return Vec2{p.x[i] / size.x, 1 - onGlobe({p.z[i], p.y[i], 0}).x}; });
  return each([&](int i) { return Vec2{p.x[i] / size.x, 1 - p.z[i] / size.z}; });
}

Texels BrushMap::adjusted(const Texels& texels, Mask mask) const {
  const float base = brush_.invert ? 1 : 0, scale = 1 / brush_.fullScale, leastAlpha = brush_.skipColourZero ? 0 : 1;
  return {each([&](int i) { return min(abs(texels.colour[i] - splat(base)) * scale, kWhite); }),
          each([&](int i) { return select(has(mask, i), max(texels.alpha[i], leastAlpha), 0.0F); })};
}

KERNEL Mask BrushMap::reach() const {
  const Vec3s& p = canvas_.point;
  const Vec3 size = size_;
  Mask mask = canvas_.lanes();
  if (!repeats() && !brush_.wrapZ) mask &= lanesWhere([&](int i) { return isWithin(p.x[i] / size.x); });
  if (!repeats() && !brush_.wrapX) mask &= lanesWhere([&](int i) { return isWithin(p.z[i] / size.z); });
  if (brush_.anyDepth) return mask;
  if (isFlat()) return mask & lanesWhere([&](int i) { return (std::abs(p.y[i]) < 1e-3F) | isWithin(p.y[i] / size.y); });
  // A wrap leaves bare what is nearer to its axis than its Y size.
  const Floats& side = brush_.wrapZ ? p.x : p.z;
  return mask & lanesWhere([&](int i) { return square(side[i]) + square(p.y[i]) > square(size.y * (1 - 1e-4F)); });
}

Texels BrushMap::at(const Vec3s& points, Mask mask) const {
  const Beyond flatEdge = !repeats() ? Beyond::kEdge : brush_.mirror ? Beyond::kMirror : Beyond::kRepeat;
  const Sampler sampler{bitmap_, brush_.wrapZ ? Beyond::kRepeat : flatEdge, wrapsDown() ? Beyond::kRepeat : flatEdge,
                        brush_.skipColourZero};
  const Vec2s uv = project(points);
  if (!filtered_) return adjusted(sampler.nearest(uv), mask);
  const Vec2 turn{brush_.wrapZ ? 1.0F : 0.0F, wrapsDown() ? 1.0F : 0.0F};
  const auto side = [&](const Vec3s& step) {
    const Vec2s beyond = project(each([&](int i) { return points[i] + step[i]; }));
    return each([&](int i) {
      const Vec2 change = beyond[i] - uv[i];  // across a seam, this is a whole turn out
      return change - Vec2{turn.x * roundOf(change.x), turn.y * roundOf(change.y)};
    });
  };
  return adjusted(sampler.filtered(uv, side(canvas_.across), side(canvas_.along), mask), mask);
}

Texels BrushMap::towards(const Vec3s& directions) const {
  const Sampler globe{bitmap_, Beyond::kRepeat, Beyond::kEdge, brush_.skipColourZero};
  const Vec2s uv = each([&](int i) { return onGlobe(directions[i]); });
  return adjusted(filtered_ ? globe.filtered(uv, {}, {}, kAllLanes) : globe.nearest(uv), kAllLanes);
}

Vec3s BrushMap::slope(Mask mask) const {
  const Vec3s &point = canvas_.point, &across = canvas_.across, normal = canvas_.normal();
  const Vec3 size = abs(size_);
  const auto width = static_cast<float>(bitmap_.full().width), height = static_cast<float>(bitmap_.full().height);
  const int wrapsX = brush_.wrapX, wrapsZ = brush_.wrapZ;
  const Floats step = each([&](int i) {
    const float round = kPi * length(point[i]);
    const float texel = min(select(wrapsZ != 0, round, size.x) / width, select(wrapsX != 0, round, size.z) / height);
    return max(max(texel, length(across[i])) / 2, 1e-6F);
  });
  Vec3s way = each([&](int i) { return perpendicular(normal[i]); }), slope{};
  for (int k = 0; k < 2; ++k) {
    const auto heights = [&](float sign) {
      return at(each([&](int i) { return point[i] + way[i] * (sign * step[i]); }), mask).colour.x;
    };
    const Floats ahead = heights(1), behind = heights(-1);
    slope = each([&](int i) { return slope[i] + way[i] * ((ahead[i] - behind[i]) * size.y / (2 * step[i])); });
    way = each([&](int i) { return cross(normal[i], way[i]); });
  }
  return slope;
}

}  // namespace

/// An attribute that is one number takes the picture's red. Chosen: an environment is fixed to the world.
void applyBrush(const Brush& brush, const Bitmap& bitmap, bool filtered, const Vec3s& view, Canvas& canvas) {
  const BrushMap map(brush, bitmap, filtered, canvas);
  const Patches& below = canvas.below();
  if (brush.type == MapType::kEnvironment) {
    const Texels seen = map.towards(each([&](int i) { return reflected(view[i], below.normal[i]); }));
    return canvas.mirror(seen.colour, seen.alpha);
  }
  const Mask reach = map.reach();
  if (reach == 0) return;
  const Texels texels = map.at(canvas.point, reach);
  const Floats &share = texels.alpha, &grey = texels.colour.x;
  const auto between = [&](float low, float high) { return each([&](int i) { return mix(low, high, grey[i]); }); };
  switch (brush.type) {
    // clang-format off
    case MapType::kColour: return canvas.paint(&Finishes::colour, texels.colour, share);
    case MapType::kReflect: return canvas.paint(&Finishes::reflect, texels.colour, share);
    case MapType::kFilter: return canvas.paint(&Finishes::filter, texels.colour, share);
    case MapType::kSpecular: return canvas.paint(&Finishes::specular, texels.colour, share);
    case MapType::kAmbient: return canvas.paint(&Finishes::glow, texels.colour, share);
    case MapType::kHardness: return canvas.paint(&Finishes::exponent, between(exponentOf(0), exponentOf(255)), share);
    case MapType::kRoughness: return canvas.paint(&Finishes::roughness, grey, share);
    case MapType::kShininess: return canvas.paint(&Finishes::shininess, grey, share);
    case MapType::kBrightness: return canvas.paint(&Finishes::brightness, grey, share);
    case MapType::kIndex: return canvas.paint(&Finishes::index, between(1, 3.55F), share);
    case MapType::kEnvironment: return;
    // clang-format on
    case MapType::kFogLength:
      if (brush.fogHigh > 0 || brush.fogLow > 0)
        return canvas.setFogLength(between(brush.fogLow, brush.fogHigh), share);
      return canvas.setFogLength(each([&](int i) { return below.fogLength[i] * grey[i]; }), share);
    case MapType::kAltitude: {
      const Vec3s slope = map.slope(reach);
      return canvas.bump(each([&](int i) { return slope[i] * share[i]; }), 1);
    }
  }
}

}  // namespace reimagine
