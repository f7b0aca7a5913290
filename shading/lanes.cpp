#include "shading/lanes.h"

namespace reimagine {

std::string_view kernelInstructions() {
#ifdef REIMAGINE_CLONED_KERNELS
  return __builtin_cpu_supports("avx512f") ? "AVX-512" : __builtin_cpu_supports("avx2") ? "AVX2" : "SSE2";
#else
  return "the compiler's default instructions";
#endif
}

}  // namespace reimagine
