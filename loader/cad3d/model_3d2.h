// CAD-3D 2.0 models (Atari ST).
#pragma once

#include "files/byte_reader.h"
#include "model/scene.h"

namespace reimagine::cad3d {

Scene readModel(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine::cad3d
