// Lays an actor along the path that it follows, like a train or a snake.
#pragma once

#include "model/motion/blocking.h"

namespace reimagine {

/// What lies some way ahead on the actor's Y axis goes that far ahead on the path.
void conform(Performer& actor, const Journey& journey, const FaceForward& how);

}  // namespace reimagine
