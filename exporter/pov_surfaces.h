// Materials in POV-Ray's language.
#pragma once

#include "base/diagnostics.h"
#include "model/scene.h"

namespace reimagine::pov {

/// `<x,y,z>`, with every digit that a float has.
std::string vector(Vec3 v);
std::string matrix(const Affine& m);

class SurfaceWriter {
 public:
  SurfaceWriter(const Object& object, Diagnostics& diagnostics) : object_(object), diagnostics_(diagnostics) {}

  /// The object's layers over `finish`, in rest space.
  std::string texture(const Finish& finish) const;
  /// Warns that the object's `what` is left out.
  void lose(std::string_view what) const;

 private:
  std::string plain(const Finish& finish) const;

  const Object& object_;
  Diagnostics& diagnostics_;
};

}  // namespace reimagine::pov
