#include "cli/shots.h"

#include "cli/presentation.h"
#include "image/montage.h"

namespace reimagine {
namespace {

/// The grid whose cells show a period frame largest.
Screen cellOf(const Screen& sheet, int count) {
  Screen best{0, 0, sheet.aspect};
  const auto shown = [](const Screen& cell) {
    return cell.width == 0 ? 0 : static_cast<float>(cell.width) * min(cell.tallness() / Screen::kPeriodTallness, 1.3F);
  };
  for (int columns = 1; columns <= count; ++columns) {
    const int rows = (count + columns - 1) / columns;
    const Screen cell{sheet.width / columns, sheet.height / rows, sheet.aspect};
    if (shown(cell) * static_cast<float>(count) / static_cast<float>(rows * columns) > shown(best)) best = cell;
  }
  if (best.width == 0)
    fail("--sheet: {} cells do not fit in {}x{}; give a larger --size", count, sheet.width, sheet.height);
  return best;
}

}  // namespace

Screen stereoScreen(Screen screen, std::optional<Stereo> stereo) {
  if (stereo == Stereo::kPair) screen.width *= 2;
  checkPictureSize(screen.width, screen.height, "--stereo pair");
  return screen;
}

Shots shotsOfFrames(const Animation& loaded, std::span<const int> frames, const ViewOptions& view,
                    const Settings& settings, std::optional<Stereo> stereo, Diagnostics& diagnostics) {
  const auto animation = std::make_shared<Animation>(presented(loaded, settings, view.camera, diagnostics));
  const std::vector<float> eyes = !stereo                    ? std::vector{0.0F}
                                  : stereo == Stereo::kLeft  ? std::vector{-1.0F}
                                  : stereo == Stereo::kRight ? std::vector{1.0F}
                                                             : std::vector{-1.0F, 1.0F};
  Shots shots{{}, settings, stereoScreen(settings.screen, stereo), eyes.size()};
  for (const int frame : frames) {
    for (const float eye : eyes) {
      shots.list.push_back({frame, [=] {
                              Scene scene = animation->pose(frame);
                              if (eye != 0) moveToEye(scene, eye);
                              return scene;
                            }});
    }
  }
  if (stereo == Stereo::kPair) shots.compose = [screen = shots.screen](auto pair) { return tiled(pair, {}, screen); };
  if (stereo == Stereo::kAnaglyph) shots.compose = [](auto pair) { return anaglyph(pair[0], pair[1]); };
  return shots;
}

Shots shotsOfSheet(const Animation& loaded, std::span<const int> frames, const ViewOptions& view,
                   const Settings& settings, Diagnostics& diagnostics) {
  std::vector<std::optional<NamedBearing>> views(view.views.begin(), view.views.end());
  if (views.empty() && frames.size() == 1) {
    for (const auto& [name, bearing] : sides()) views.emplace_back(NamedBearing{name, bearing});
  }
  if (views.empty()) views.emplace_back();
  const std::size_t count = views.size() * frames.size();
  if (count > limits::kSheetCells)
    fail("--sheet: {} cells are past the limit of {}; choose fewer with --frames A-BxSTEP", count, limits::kSheetCells);

  Shots shots{{}, settings, settings.screen, count};
  shots.settings.screen = cellOf(settings.screen, static_cast<int>(count));
  std::vector<std::string> labels;
  for (const auto& side : views) {
    CameraRequest camera = view.camera;
    camera.fitsPeriodFrame = true;
    if (side) camera.bearing = side->bearing;
    const auto animation = std::make_shared<Animation>(presented(loaded, shots.settings, camera, diagnostics));
    for (const int frame : frames) {
      shots.list.push_back({frame, [=] { return animation->pose(frame); }});
      labels.push_back((side ? side->name + ' ' : "") + (frames.size() > 1 ? std::to_string(frame) : ""));
    }
  }
  shots.compose = [labels, screen = settings.screen](auto cells) { return tiled(cells, labels, screen); };
  return shots;
}

}  // namespace reimagine
