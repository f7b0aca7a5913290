#include "model/figure.h"

#include <algorithm>

#include "base/text.h"
#include "model/generators/blobs.h"
#include "model/generators/particles.h"
#include "model/motion/bones.h"

namespace reimagine {

bool FaceGroup::isNamed(std::string_view other) const { return foldCase(name) == foldCase(other); }

std::vector<bool> facesNamed(const Part& part, std::string_view name) {
  if (!part.subgroups || !part.object.mesh()) return {};
  const auto group =
      std::find_if(part.subgroups->begin(), part.subgroups->end(), [&](const FaceGroup& g) { return g.isNamed(name); });
  if (group == part.subgroups->end()) return {};
  std::vector<bool> faces(part.object.mesh()->triangles.size());
  for (const std::uint32_t face : group->faces) {
    if (face < faces.size()) faces[face] = true;
  }
  return faces;
}

std::vector<Object> realise(const Figure& figure, std::string_view file) {
  std::vector<Object> objects;
  objects.reserve(figure.size());
  for (std::size_t k = 0; k < figure.size(); ++k) {
    objects.push_back(figure[k].object);
    if (figure[k].followsBones) objects.back().shape = bentMesh(figure, k);
  }
  mergeBlobs(figure, objects, file);

  SceneSize size(file);
  for (const Object& object : objects) size.add(object);
  for (int k = 0; k < std::ssize(figure); ++k) scatterParticles(figure[k].particles, k, objects, size);
  return objects;
}

}  // namespace reimagine
