// CAD-3D's spin and extrude templates: an outline and a segment count, with no signature.
#pragma once

#include "files/byte_reader.h"
#include "model/scene.h"

namespace reimagine::cad3d {

/// Chosen: the outline stands in the XZ plane at a tenth of its size. It is spun a full turn about Z.
Scene readSpinTemplate(ByteSpan bytes, std::string_view file);
/// Chosen: the same outline is closed, drawn out 10 units along Y, and capped.
Scene readExtrudeTemplate(ByteSpan bytes, std::string_view file);

}  // namespace reimagine::cad3d
