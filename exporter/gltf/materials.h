// Writes glTF materials and their pictures, each once.
#pragma once

#include "exporter/gltf/bake.h"
#include "exporter/gltf/document.h"

namespace reimagine::gltf {

/// All that makes one glTF material.
struct Coating {
  enum class Alpha { kOpaque, kMask, kBlend };

  Pbr pbr;
  Alpha alpha = Alpha::kOpaque;
  float opacity = 1;
  float thickness = 0;  ///< of a solid that bends light, in metres
  bool twoSided = true;
  int baseTexture = kNone, emissiveTexture = kNone, normalTexture = kNone, sharesTexture = kNone;
};

class Materials {
 public:
  explicit Materials(Document& document) : document_(document) {}

  /// A new material is named after the object that first needs it.
  int indexOf(const Coating& coating, std::string_view objectName);

  Coating coatingOf(const Baked& baked, Filtering filtering);
  /// A console's texture page. With `blending`, the texels that may blend get that opacity.
  int textureOf(const Bitmap& page, std::optional<float> blending);
  /// White, with the stencil's holes.
  int maskOf(const Bitmap& stencil);

 private:
  int recoloured(const Bitmap& bitmap, int version, const std::function<Rgba8(Rgba8)>& change);

  Document& document_;
  std::map<std::array<float, 22>, int> materials_;
  std::map<std::pair<const Bitmap*, int>, int> textures_;
};

}  // namespace reimagine::gltf
