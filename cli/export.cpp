// reimagine export
#include "cli/opened_scene.h"
#include "cli/presentation.h"
#include "exporter/gltf/glb.h"
#include "exporter/pov.h"
#include "image/codecs/png.h"

namespace reimagine {
namespace {

struct ExportOptions {
  SceneOptions scene;
  ViewOptions view;
  Path output;
};

void declare(Command& command, ExportOptions& o) {
  const Options add(command, "Output");
  add.path("-o,--output", "OUT", o.output, "OUT.pov for POV-Ray 3.7, or OUT.glb for glTF").required = true;
  addView(command, o.view);
  addScene(command, o.scene);
}

Bytes pngOf(const Bitmap::Level& texture) {
  Picture picture(Screen{texture.width, texture.height});
  std::copy(texture.texels.begin(), texture.texels.end(), picture.pixels.begin());
  return encodePng(picture);
}

ExitStatus runExport(const ExportOptions& options, Job& job) {
  const bool toGltf = extensionOf(options.output) == "glb";
  if (!toGltf && extensionOf(options.output) != "pov")
    fail("{}: end the name with .pov for POV-Ray, or with .glb for glTF", options.output.string());
  makeFolder(options.output.parent_path());
  AtomicFile file(options.output);
  const Settings settings = resolveView(options.view, job).settings;
  const OpenedScene opened(options.scene, job, options.view.camera);
  const std::vector<int>& frames = opened.frames();
  const int frame = toGltf ? frames.front() : opened.singleFrame();
  if (!toGltf && frames.size() > 1)
    job.diagnostics.note("this is frame {} of {}; pick another with --frames N", frame, frames.size());

  const Animation animation = presented(opened.animation(), settings, options.view.camera, job.diagnostics);
  Scene scene = animation.pose(frame);
  applyOverrides(settings, scene);
  const std::string text = toGltf ? gltf::write(animation, frames, settings.screen, pngOf, job.diagnostics)
                                  : pov::write(scene, settings.screen, job.diagnostics);
  opened.protectInputs(options.output);
  job.checkpoint();
  file.write(bytesOf(text));
  file.commit();
  job.console.summary(fmt::format("{}: {}, {}", options.output.string(), counted(countTriangles(scene), "triangle"),
                                  counted(countLights(scene), "light")));
  return kDone;
}

}  // namespace

Command exportCommand() {
  return makeCommand<ExportOptions>("export", "Write a scene for POV-Ray, or as glTF", declare, runExport);
}

}  // namespace reimagine
