// A glTF model under construction, with its one binary buffer.
#pragma once

#include <tiny_gltf.h>

#include "exporter/gltf/glb.h"

namespace reimagine::gltf {

inline constexpr int kNone = -1;

enum class Filtering {
  kNearest,
  kLinear,   ///< for an atlas, whose tiles would bleed together in a smaller copy
  kMipmaps,  ///< for a picture in one piece
};

/// Returns the item's index.
template <class T>
int push(std::vector<T>& list, T item) {
  list.push_back(std::move(item));
  return static_cast<int>(list.size()) - 1;
}

inline std::vector<double> numbers(Vec3 v) { return {v.x, v.y, v.z}; }
inline tinygltf::Value jsonOf(float number) { return tinygltf::Value(static_cast<double>(number)); }
inline tinygltf::Value jsonOf(Vec3 v) {
  return tinygltf::Value(tinygltf::Value::Array{jsonOf(v.x), jsonOf(v.y), jsonOf(v.z)});
}

/// Each `add` returns the index of an accessor or a texture.
class Document {
 public:
  explicit Document(PngEncoder encodePng) : encodePng_(std::move(encodePng)) {}

  /// Each element has `width` numbers. `target` is 0 for what is no vertex attribute.
  int addFloats(std::span<const float> values, int width, int target = 0);
  int addIndices(std::span<const std::uint32_t> indices);
  int addTexture(const Bitmap::Level& picture, Filtering filtering);
  void extend(tinygltf::ExtensionMap& extensions, const std::string& name, tinygltf::Value::Object fields);

  /// The bytes of the file.
  std::string finish();

  tinygltf::Model model;

 private:
  int addView(std::span<const std::byte> bytes, int target);

  PngEncoder encodePng_;
  std::vector<unsigned char> buffer_;
};

}  // namespace reimagine::gltf
