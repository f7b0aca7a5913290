#include "exporter/gltf/document.h"

#include <cstring>
#include <sstream>

#include "base/limits.h"

namespace reimagine::gltf {

static_assert(std::endian::native == std::endian::little, "numbers are copied into the buffer as they lie in memory");

int Document::addView(std::span<const std::byte> bytes, int target) {
  tinygltf::BufferView view;
  view.buffer = 0;
  view.byteOffset = (buffer_.size() + 3) / 4 * 4;
  view.byteLength = bytes.size();
  view.target = target;
  if (view.byteOffset + view.byteLength > limits::kFileBytes)
    fail<LimitError>("the glTF scene is past the limit of {} bytes", limits::kFileBytes);
  buffer_.resize(view.byteOffset + view.byteLength);
  std::memcpy(&buffer_[view.byteOffset], bytes.data(), bytes.size());
  return push(model.bufferViews, std::move(view));
}

int Document::addFloats(std::span<const float> values, int width, int target) {
  constexpr std::array kTypes{TINYGLTF_TYPE_SCALAR, TINYGLTF_TYPE_VEC2, TINYGLTF_TYPE_VEC3, TINYGLTF_TYPE_VEC4};
  tinygltf::Accessor accessor;
  accessor.bufferView = addView(std::as_bytes(values), target);
  accessor.componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
  accessor.type = kTypes[width - 1];
  accessor.count = values.size() / width;
  accessor.minValues.assign(width, kInfinity);
  accessor.maxValues.assign(width, -kInfinity);
  for (std::size_t k = 0; k < values.size(); ++k) {
    accessor.minValues[k % width] = std::min<double>(accessor.minValues[k % width], values[k]);
    accessor.maxValues[k % width] = std::max<double>(accessor.maxValues[k % width], values[k]);
  }
  return push(model.accessors, std::move(accessor));
}

int Document::addIndices(std::span<const std::uint32_t> indices) {
  tinygltf::Accessor accessor;
  accessor.bufferView = addView(std::as_bytes(indices), TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
  accessor.componentType = TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
  accessor.type = TINYGLTF_TYPE_SCALAR;
  accessor.count = indices.size();
  return push(model.accessors, std::move(accessor));
}

int Document::addTexture(const Bitmap::Level& picture, Filtering filtering) {
  const std::vector<std::uint8_t> png = encodePng_(picture);
  tinygltf::Image image;
  image.bufferView = addView(std::as_bytes(std::span(png)), 0);
  image.mimeType = "image/png";

  tinygltf::Sampler sampler;
  sampler.magFilter =
      filtering == Filtering::kNearest ? TINYGLTF_TEXTURE_FILTER_NEAREST : TINYGLTF_TEXTURE_FILTER_LINEAR;
  sampler.minFilter =
      filtering == Filtering::kMipmaps ? TINYGLTF_TEXTURE_FILTER_LINEAR_MIPMAP_LINEAR : sampler.magFilter;
  sampler.wrapS = sampler.wrapT = TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE;

  tinygltf::Texture texture;
  texture.source = push(model.images, std::move(image));
  texture.sampler = push(model.samplers, std::move(sampler));
  return push(model.textures, std::move(texture));
}

void Document::extend(tinygltf::ExtensionMap& extensions, const std::string& name, tinygltf::Value::Object fields) {
  extensions[name] = tinygltf::Value(std::move(fields));
  std::vector<std::string>& used = model.extensionsUsed;
  if (std::find(used.begin(), used.end(), name) == used.end()) used.push_back(name);
}

std::string Document::finish() {
  model.asset.generator = "Reimagine";
  if (!buffer_.empty()) model.buffers.emplace_back().data = std::move(buffer_);
  std::ostringstream out;
  const bool written = tinygltf::TinyGLTF().WriteGltfSceneToStream(&model, out, false, true);
  if (!written || !out || out.view().size() > std::numeric_limits<std::uint32_t>::max())
    fail("the glTF scene is too large to write");
  return std::move(out).str();
}

}  // namespace reimagine::gltf
