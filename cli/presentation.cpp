#include "cli/presentation.h"

#include "model/showcase.h"
#include "tracer/renderer.h"

namespace reimagine {
namespace {

/// Whether a scene's own lamps leave nearly all of it black that the default lights would show. It is tried on a
/// small picture of its own, so that the answer does not depend on the size or the view that the user asks for.
bool isLeftInTheDark(const Scene& scene, Shadows shadows) {
  constexpr int kVisible = 20;
  constexpr double kLeastShareLit = 0.02;
  const Settings trial{.screen = {64, 48}, .samplesPerSide = 1, .shadows = shadows};
  Renderer renderer;
  const auto picture = [&](Lighting lighting) {
    Scene posed = framed(still(scene), trial.screen, {.lighting = lighting}).pose(1);
    posed.environment.sky.studio = false;
    return render(*renderer.prepare(std::move(posed), trial)).picture;
  };
  const Picture own = picture(Lighting::kOwn), helped = picture(Lighting::kHelped);

  int showable = 0, lit = 0;
  for (std::size_t k = 0; k < own.pixels.size(); ++k) {
    if (contrast(own.pixels[k], helped.pixels[k]) < kVisible) continue;
    ++showable;
    lit += contrast(own.pixels[k], {}) >= kVisible ? 1 : 0;
  }
  return lit < kLeastShareLit * showable;
}

}  // namespace

Animation presented(Animation animation, const Settings& settings, CameraRequest camera, Diagnostics& diagnostics) {
  animation = showcased(std::move(animation), diagnostics);
  const Scene first = animation.pose(animation.first);
  const bool dark = camera.lighting == Lighting::kOwn && !first.camera && countLights(first) > 0 &&
                    isLeftInTheDark(first, settings.shadows);
  if (dark) diagnostics.note("its own lights would leave it all but black, so the default lights are added");
  if (dark) camera.lighting = Lighting::kHelped;
  return framed(std::move(animation), settings.screen, camera);
}

}  // namespace reimagine
