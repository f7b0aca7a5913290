// Gathers the faces of one material, and joins their equal corners.
#pragma once

#include "exporter/gltf/document.h"

namespace reimagine::gltf {

/// In the model's axes and display colours.
struct Corner {
  Vec3 point, normal;
  Vec2 uv;
  Colour colour = kWhite;
};

class Primitive {
 public:
  /// Each three make a face, anticlockwise from its front.
  void add(const Corner& corner);
  tinygltf::Primitive write(Document& document, int material) const;

 private:
  std::map<std::array<float, 11>, std::uint32_t> numbers_;
  std::vector<float> points_, normals_, uvs_, colours_;
  std::vector<std::uint32_t> indices_;
};

}  // namespace reimagine::gltf
