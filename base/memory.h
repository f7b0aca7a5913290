// Keeps a long job's memory from creeping up.
#pragma once

#include <malloc.h>

namespace reimagine {

/// Small results that outlive large buffers leave holes in the heap, which glibc keeps until it is asked.
inline void releaseFreeMemory() {
#ifdef __GLIBC__
  ::malloc_trim(0);
#endif
}

}  // namespace reimagine
