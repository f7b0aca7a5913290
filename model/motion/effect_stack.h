// Plays the effect bars of an actor, of which up to four stack.
#pragma once

#include "model/motion/stage.h"

namespace reimagine {

/// Refuses effects that would make more geometry than a scene may have, and warns of bars that do not fit the stack.
void checkEffects(const Stage& stage, Diagnostics& diagnostics);

void applyEffects(const Actor& actor, int frame, Performer& objects, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
