#include "exporter/gltf/materials.h"

#include "base/text.h"
#include "exporter/gltf/conventions.h"

namespace reimagine::gltf {
namespace {

std::array<float, 22> keyOf(const Coating& c) {
  const Pbr& p = c.pbr;
  const auto floats = [](auto... values) { return std::array{static_cast<float>(values)...}; };
  return floats(p.base.x, p.base.y, p.base.z, p.emissive.x, p.emissive.y, p.emissive.z, p.specular.x, p.specular.y,
                p.specular.z, p.metallic, p.roughness, p.transmission, p.index, p.unlit, c.alpha, c.opacity,
                c.thickness, c.twoSided, c.baseTexture, c.emissiveTexture, c.normalTexture, c.sharesTexture);
}

void addExtensions(Document& document, const Coating& coating, tinygltf::ExtensionMap& extensions) {
  using Fields = tinygltf::Value::Object;
  const Pbr& pbr = coating.pbr;
  if (pbr.unlit) return document.extend(extensions, "KHR_materials_unlit", {});

  const float shine = largest(pbr.specular);
  if (pbr.specular != kWhite) {
    Fields fields{{"specularFactor", jsonOf(shine)}};
    if (smallest(pbr.specular) < shine) fields["specularColorFactor"] = jsonOf(toLinear(pbr.specular / shine));
    document.extend(extensions, "KHR_materials_specular", std::move(fields));
  }
  // In glTF an index of 1 also means no highlight, so an opaque surface does without it.
  if (pbr.index > 1 || pbr.transmission > 0)
    document.extend(extensions, "KHR_materials_ior", {{"ior", jsonOf(pbr.index)}});
  if (pbr.transmission == 0) return;

  Fields fields{{"transmissionFactor", jsonOf(pbr.transmission)}};
  if (coating.sharesTexture != kNone)
    fields["transmissionTexture"] = tinygltf::Value(Fields{{"index", tinygltf::Value(coating.sharesTexture)}});
  document.extend(extensions, "KHR_materials_transmission", std::move(fields));
  if (coating.thickness > 0)
    document.extend(extensions, "KHR_materials_volume", {{"thicknessFactor", jsonOf(coating.thickness)}});
}

}  // namespace

int Materials::indexOf(const Coating& coating, std::string_view objectName) {
  const auto [entry, isNew] = materials_.try_emplace(keyOf(coating), document_.model.materials.size());
  if (!isNew) return entry->second;

  constexpr std::array kAlphaModes{"OPAQUE", "MASK", "BLEND"};
  const Colour base = toLinear(coating.pbr.base);
  tinygltf::Material& material = document_.model.materials.emplace_back();
  material.name = printable(objectName);
  material.alphaMode = kAlphaModes[static_cast<std::size_t>(coating.alpha)];
  material.doubleSided = coating.twoSided;
  material.emissiveFactor = numbers(toLinear(coating.pbr.emissive));
  material.emissiveTexture.index = coating.emissiveTexture;
  material.normalTexture.index = coating.normalTexture;
  tinygltf::PbrMetallicRoughness& core = material.pbrMetallicRoughness;
  core.baseColorFactor = {base.x, base.y, base.z, coating.opacity};
  core.baseColorTexture.index = coating.baseTexture;
  core.metallicFactor = coating.pbr.metallic;
  core.roughnessFactor = coating.pbr.roughness;
  core.metallicRoughnessTexture.index = coating.sharesTexture;
  addExtensions(document_, coating, material.extensions);
  return entry->second;
}

Coating Materials::coatingOf(const Baked& baked, Filtering filtering) {
  const auto add = [&](const Bitmap::Level& picture) {
    return picture.texels.empty() ? kNone : document_.addTexture(picture, filtering);
  };
  return {.pbr = baked.pbr,
          .alpha = baked.hasHoles ? Coating::Alpha::kMask : Coating::Alpha::kOpaque,
          .baseTexture = add(baked.base),
          .emissiveTexture = add(baked.emissive),
          .normalTexture = add(baked.normals),
          .sharesTexture = add(baked.shares)};
}

int Materials::textureOf(const Bitmap& page, std::optional<float> blending) {
  const std::uint8_t blended = toByte(blending.value_or(1));
  return recoloured(page, blended, [&](Rgba8 t) {
    return Rgba8{t.r, t.g, t.b, t.a == 0 || t.a == 255 ? t.a : blended};
  });
}

int Materials::maskOf(const Bitmap& stencil) {
  return recoloured(stencil, kNone, [](Rgba8 t) { return toRgba8(kWhite, t.a == 0 ? 0 : 1); });
}

int Materials::recoloured(const Bitmap& bitmap, int version, const std::function<Rgba8(Rgba8)>& change) {
  const auto [entry, isNew] = textures_.try_emplace({&bitmap, version});
  if (isNew) {
    Bitmap::Level picture = bitmap.full();
    std::transform(picture.texels.begin(), picture.texels.end(), picture.texels.begin(), change);
    entry->second = document_.addTexture(picture, Filtering::kNearest);
  }
  return entry->second;
}

}  // namespace reimagine::gltf
