// Imagine's global effects: a stage after tracing. Their settings have no known layout, so all are likenesses.
#pragma once

#include "image/picture.h"
#include "tracer/world.h"

namespace reimagine {

void applyGlobalEffects(const World& world, Picture& picture);

}  // namespace reimagine
