#include "exporter/gltf/primitive.h"

#include "exporter/gltf/conventions.h"

namespace reimagine::gltf {

void Primitive::add(const Corner& corner) {
  const auto& [p, n, uv, c] = corner;
  const auto [entry, isNew] =
      numbers_.try_emplace({p.x, p.y, p.z, n.x, n.y, n.z, uv.x, uv.y, c.x, c.y, c.z}, numbers_.size());
  indices_.push_back(entry->second);
  if (!isNew) return;
  const auto append = [](std::vector<float>& list, Vec3 v) { list.insert(list.end(), {v.x, v.y, v.z}); };
  append(points_, inMetres(p));
  append(normals_, yUp(n));
  append(colours_, toLinear(c));
  uvs_.insert(uvs_.end(), {uv.x, uv.y});
}

tinygltf::Primitive Primitive::write(Document& document, int material) const {
  tinygltf::Primitive primitive;
  primitive.mode = TINYGLTF_MODE_TRIANGLES;
  primitive.material = material;
  primitive.indices = document.addIndices(indices_);
  const auto attach = [&](const char* name, const std::vector<float>& values, int width) {
    primitive.attributes[name] = document.addFloats(values, width, TINYGLTF_TARGET_ARRAY_BUFFER);
  };
  attach("POSITION", points_, 3);
  attach("NORMAL", normals_, 3);
  if (document.model.materials[material].pbrMetallicRoughness.baseColorTexture.index != kNone)
    attach("TEXCOORD_0", uvs_, 2);
  if (std::any_of(colours_.begin(), colours_.end(), [](float c) { return c != 1; })) attach("COLOR_0", colours_, 3);
  return primitive;
}

}  // namespace reimagine::gltf
