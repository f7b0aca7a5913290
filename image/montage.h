// Several pictures made into one.
#pragma once

#include <span>

#include "image/picture.h"

namespace reimagine {

/// Pictures of one size, in rows. Each may have a label of digits and of the names of a model's sides.
Picture tiled(std::span<const Picture> cells, std::span<const std::string> labels, const Screen& screen);

/// For glasses that are red on the left and cyan on the right.
Picture anaglyph(const Picture& left, const Picture& right);

}  // namespace reimagine
