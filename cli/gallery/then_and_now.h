// Sets the pictures that the original program made of a scene beside ours.
#pragma once

#include "cli/gallery/sitting.h"

namespace reimagine::gallery {

/// Gives each scene its `originals`, by their names and places alone. `tims` are never among them.
void pairOriginals(std::vector<Entry>& entries, const std::vector<Path>& tims);

/// Renders the frames that there are originals of, each in the size and mode of its original. `loaded` is what
/// `request` gave.
void compareWithOriginals(const Entry& scene, const LoadRequest& request, const Loaded& loaded, Sitting& sitting);

}  // namespace reimagine::gallery
