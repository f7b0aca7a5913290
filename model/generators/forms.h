// Skins an object of Imagine's Forms editor. Impulse kept its formula; this one is inferred from how the editor
// behaves.
#pragma once

#include "model/affine.h"
#include "model/mesh.h"

namespace reimagine {

/// A stack of closed rings.
struct Form {
  /// The shape of one ring, and of its neighbours up to the next key.
  struct Key {
    std::size_t ring;
    std::vector<Vec3> points;
  };

  std::vector<Key> keys;  ///< by rising ring, from ring 0, with equally many points
  /// Each has a point for every ring. Four are its extremes, two are its left and right, and one is its place.
  std::vector<std::vector<Vec3>> profiles;
  bool level = false;  ///< the rings lie in X-Y, and otherwise in X-Z
  Affine placement;

  std::size_t rings() const { return profiles.front().size(); }
  std::size_t around() const { return keys.front().points.size(); }
};

/// Its points go ring by ring, and both ends are open.
Mesh skinned(const Form& form);

}  // namespace reimagine
