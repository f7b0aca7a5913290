// Lets TODs drive the objects of any scene.
#pragma once

#include "loader/load.h"

namespace reimagine::playstation {

/// Plays `request.tods` one after another on `input`, whose own animation starts with them. Objects that they never use
/// stay where they are if they are `scenery` (one flag for each object of its first frame), and otherwise are not
/// shown.
Animation playTods(Animation input, const std::vector<bool>& scenery, const LoadRequest& request, Library& library);

}  // namespace reimagine::playstation
