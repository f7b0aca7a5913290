// reimagine export
#include "cli/opened_scene.h"
#include "cli/presentation.h"
#include "exporter/pov.h"

namespace reimagine {
namespace {

struct ExportOptions {
  SceneOptions scene;
  ViewOptions view;
  Path output;
};

void declare(Command& command, ExportOptions& o) {
  Options(command, "Output").path("-o,--output", "OUT.pov", o.output, "The POV-Ray 3.7 scene to write").required = true;
  addView(command, o.view);
  addScene(command, o.scene);
}

ExitStatus runExport(const ExportOptions& options, Job& job) {
  if (extensionOf(options.output) != "pov")
    fail("{}: only POV-Ray scenes can be exported; end the name with .pov", options.output.string());
  makeFolder(options.output.parent_path());
  AtomicFile file(options.output);
  const Settings settings = resolveView(options.view, job).settings;
  const OpenedScene opened(options.scene, job, options.view.camera);
  const int frame = opened.singleFrame();
  if (opened.frames().size() > 1)
    job.diagnostics.note("this is frame {} of {}; pick another with --frames N", frame, opened.frames().size());

  Scene scene = presented(opened.animation(), settings, options.view.camera, job.diagnostics).pose(frame);
  applyOverrides(settings, scene);
  const std::string text = pov::write(scene, settings.screen, job.diagnostics);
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
  return makeCommand<ExportOptions>("export", "Write a scene for POV-Ray", declare, runExport);
}

}  // namespace reimagine
