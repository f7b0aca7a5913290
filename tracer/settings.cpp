#include "tracer/settings.h"

namespace reimagine {

void applyOverrides(const Settings& settings, Scene& scene) {
  if (settings.resolveDepth) scene.environment.resolveDepth = *settings.resolveDepth;
  const bool scanline = settings.method == Method::kScanline;
  if (settings.look == Look::kClean || scanline) scene.environment.worldSize.reset();
  const Shadows shadows = scanline ? Shadows::kOff : settings.shadows;
  for (Object& object : scene.objects) {
    if (object.lamp && shadows != Shadows::kAsInFile) object.lamp->shadows = shadows == Shadows::kOn;
  }
}

}  // namespace reimagine
