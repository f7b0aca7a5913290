#include <tbb/version.h>

#include "cli/commands.h"
#include "image/codecs/oiio_bridge.h"
#include "image/codecs/png.h"
#include "tracer/renderer.h"

namespace reimagine {
namespace {

std::string describeOiio() {
  try {
    return "OpenImageIO " + oiio().version();
  } catch (const Error& error) {
    return error.what();
  }
}

}  // namespace

std::string_view programVersion() { return REIMAGINE_VERSION; }

std::string describeVersion() {
  return fmt::format("reimagine {}\n{}\noneTBB {}\n{}\nISA-L {}\nfmt {}.{}", REIMAGINE_VERSION, Renderer().describe(),
                     TBB_runtime_version(), describeOiio(), isalVersion(), FMT_VERSION / 10000,
                     FMT_VERSION / 100 % 100);
}

}  // namespace reimagine
