// The one way to run a loop on all threads.
#pragma once

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <cstddef>

namespace reimagine {

/// Calls `body` with each number below `count`, or throws what one of the calls threw.
///
/// A plain TBB loop is cancelled when a sister of the task around it throws, and then returns as if it were done. This
/// one has a context of its own. While it waits, its thread also takes on no work from outside it.
template <class Body>
void parallelFor(std::size_t count, const Body& body) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(std::size_t{0}, count, body, tbb::simple_partitioner(), context); });
}

/// How many threads the job may use.
inline int threadCount() { return tbb::this_task_arena::max_concurrency(); }

}  // namespace reimagine
