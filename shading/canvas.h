// What one layer sees of a packet's patches, and the strokes with which it changes them.
#pragma once

#include "shading/light.h"
#include "shading/noise.h"
#include "shading/patches.h"

namespace reimagine {

/// A negative channel leaves the surface's own.
inline constexpr Colour kOff = splat(-1);

/// What a texture lays over a surface.
struct Coat {
  Colour colour = kOff, reflect = kOff, filter = kOff;
};

/// A layer in one frame.
struct PlacedLayer {
  const Layer* layer;
  Affine fromRest, fromWorld;
  const Bitmap* bitmap = nullptr;  ///< of a brush
  const Light* light = nullptr;    ///< of a light texture, whose "colour" is that light's
};

/// Points and directions are in the layer's own axes. A stroke changes only the lanes that the layer covers, by its
/// mixing, and holds shares and colours to 0..1, so no slot can bring a NaN into the picture.
class Canvas {
 public:
  using Attribute = Vec3s Finishes::*;

  /// `spareColour` lasts from layer to layer.
  Canvas(const PlacedLayer& placed, Mask mask, const Sight& sight, Patches& patches, Vec3s& spareColour);

  Vec3s point;
  Vec3s across, along;  ///< the two sides of the patch that a sample covers
  Vec3s& spare;         ///< for a texture that keeps a colour for a later one

  Mask lanes() const { return mask_; }
  Vec3 axisSize() const { return placed_.layer->size; }
  /// Null unless the layer is on a light.
  const Light* light() const { return placed_.light; }
  /// A sample's extent along each axis.
  Vec3 width(int i) const { return max(abs(across[i]), abs(along[i])); }

  /// The points in units of `size`. Where that is 0, the axis size takes its place.
  Domain domain(Vec3 size = {}) const;
  /// As the layers below left them.
  Vec3s normal() const;
  const Patches& below() const { return patches_; }
  /// From 1 where the surface faces the ray to 0 at its outline.
  Floats facing() const;

  void cover(const Coat& coat, const Floats& share);
  /// Covers with a blend from `first` at `t` = 0 to `second` at 1.
  void cover(const Coat& first, const Coat& second, const Floats& t, const Floats& share = everywhere(1.0F));
  void paint(Attribute attribute, const Vec3s& value, const Floats& share = everywhere(1.0F));
  void paint(Floats Finishes::*attribute, const Floats& value, const Floats& share);
  /// Turns the normal as if the surface rose by `slope` times `amount`.
  void bump(const Vec3s& slope, float amount);
  void setFogLength(const Floats& length, const Floats& share = everywhere(1.0F));
  /// Imagine's fog curve: the length so far at `u` = 0, `lengthAtKnee` at `knee`, and from there no fog at all at 1.
  void thinFog(const Floats& u, float lengthAtKnee, float knee);
  /// Shows `seen` in place of what the reflect colour would have mirrored.
  void mirror(const Vec3s& seen, const Floats& share);

  /// Whether a stroke could have let light through, at these points or at others.
  bool touchedFilter() const { return touchedFilter_; }

 private:
  float weight(const Floats& share, int i) const { return select(has(mask_, i), saturate(share[i]) * mixing_, 0.0F); }

  const PlacedLayer& placed_;
  Mask mask_;
  float mixing_;
  const Vec3s& view_;
  Patches& patches_;
  bool touchedFilter_ = false;
};

}  // namespace reimagine
