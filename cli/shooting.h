// Renders a list of shots into their destination.
#pragma once

#include "cli/destination.h"
#include "cli/opened_scene.h"
#include "cli/shots.h"
#include "tracer/sequence.h"

namespace reimagine {

/// `destination` must be open, and is closed after the last picture.
SequenceCost shoot(const Shots& shots, const OpenedScene& scene, Destination& destination, Job& job);

}  // namespace reimagine
