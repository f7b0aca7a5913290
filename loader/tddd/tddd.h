// FORM TDDD: Turbo Silver's cells and objects, and Imagine's objects.
#pragma once

#include "loader/library.h"
#include "loader/tddd/cell_info.h"

namespace reimagine::tddd {

/// How far from the origin Impulse's programs traced.
inline constexpr Vec3 kWorldSize = splat(1024);

/// The second side of a surface or stencil, in its own axes: Y size along Y, and Z size along X. That has no area
/// without a Y size, and only then does Z size go along Z.
constexpr Vec3 secondSide(Vec3 size) { return size.y == 0 ? Vec3{0, 0, size.z} : Vec3{size.z, size.y, 0}; }

/// A Turbo Silver object names its brush, stencil and texture by number. Only the cell that it ends up in has the
/// names.
struct SlotUse {
  std::optional<int> brush;
  int wrap = 0, stencil = 0, texture = 0;
  bool isStencil = false, isParallelogram = false;
  std::array<float, 16> parameters{};  ///< all zero if it has no texture
};

struct Document {
  Figure figure;               ///< with external files already included
  std::vector<SlotUse> slots;  ///< one for each part
  std::optional<CellInfo> cell;
  bool turboSilver = false;
};

/// A file that is `inCell` takes Turbo Silver's defaults, whatever chunks it has.
Document read(ByteSpan bytes, const Source& source, Library& library, bool inCell = false);

/// The document's figure with its numbered brushes, stencils and textures in place.
Figure withSlotsFilled(const Document& document, const Source& source, Library& library);

/// "Turbo Silver cell", "Imagine object"...
std::string describe(const Document& document);

}  // namespace reimagine::tddd
