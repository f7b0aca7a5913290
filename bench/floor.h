// What the tracing alone, and Embree alone, take of a render. Both are measured inside this process.
#pragma once

#include "files/path.h"
#include "tracer/settings.h"

namespace reimagine::bench {

/// Seconds, with each frame traced on its own by all threads. Loading, preparing and writing do not count.
double tracingAlone(const Path& scene, int frames, const Settings& settings);

/// Seconds for Embree's packet calls on the very rays of that tracing, played back to back and shared evenly among the
/// threads. Our sphere callbacks count, since Embree calls them; grounds do not, since it never sees them.
double embreeAlone(const Path& scene, int frames, const Settings& settings);

}  // namespace reimagine::bench
