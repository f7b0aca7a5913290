// Turns lamps into the lights of KHR_lights_punctual.
#pragma once

#include "exporter/gltf/document.h"
#include "exporter/gltf/timeline.h"

namespace reimagine::gltf {

/// Gives a light to the node of each track that has a lamp.
void addLights(Document& document, const Timeline& timeline, Diagnostics& diagnostics);

}  // namespace reimagine::gltf
