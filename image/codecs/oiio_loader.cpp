
#include "base/parallel.h"
#include "files/process.h"
#include "image/codecs/oiio_bridge.h"

namespace reimagine {
namespace {

const OiioBridge* loadModule() {
  try {
    void* entry = loadFromModule(REIMAGINE_MODULE_NAME, REIMAGINE_MODULE_FOLDER, "reimagineOiioBridge");
    return reinterpret_cast<const OiioBridge* (*)(int threads)>(entry)(threadCount());
  } catch (const Error& error) {
    fail("this needs OpenImageIO, which did not load: {}; PNG, PPM and IFF output work without it", error.what());
  }
}

}  // namespace

const OiioBridge& oiio() {
  static const OiioBridge* const bridge = loadModule();
  return *bridge;
}

}  // namespace reimagine
