// The scenes that come with Reimagine.
#pragma once

#include "scenes/src/writers/folder.h"
#include "scenes/src/writers/shapes.h"
#include "scenes/src/writers/tddd.h"

namespace reimagine::writers {

void writeBalls(const Folder& folder);
void writeRoom(const Folder& folder);
void writeTrain(const Folder& folder);
void writeWindmill(const Folder& folder);
void writeSpotlights(const Folder& folder);
void writeStillLife(const Folder& folder);
void writeObservatory(const Folder& folder);
void writeGarden(const Folder& folder);
void writeFireworks(const Folder& folder);
/// A small scene for each texture, wrap mode and kind of generated object.
void writeFeatures(const Folder& parent);
/// A labelled sample of each texture whose formula is a likeness.
void writeSwatches(const Folder& parent);

inline Node sun(Vec3 position, float intensity, bool shadows = true) {
  return {.name = "SUN", .position = position, .lamp = 1, .intensity = splat(intensity), .shadows = shadows};
}

}  // namespace reimagine::writers
