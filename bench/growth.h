// How time and memory grow with the input, and what features cost. Each figure is a ratio of two of our own runs.
#pragma once

#include "files/path.h"

namespace reimagine::bench {

void printGrowth(const Path& meshes, const Path& animation, int runs);
void printFeatureCosts(int runs);

}  // namespace reimagine::bench
