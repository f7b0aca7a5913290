#include "cli/scene_options.h"

namespace reimagine {

void addSearch(Command& command, SearchPaths& o) {
  const Options add(command, "Finding files");
  add.value("--assets", "DIR", "Also look under DIR for objects, brushes and TIMs; repeatable",
            [&](Text text) { o.assets.push_back(parseFolder(text)); });
  add.value("--assign", "VOLUME=DIR", "Look under DIR first for paths on VOLUME; repeatable", [&](Text text) {
    const auto [volume, folder] = parseAssignment(text, "DH1=rescued/work");
    o.assigns.emplace_back(volume, parseFolder(folder));
  });
  add.value("--replace", "NAME=FILE", "Use FILE for the object or brush that a scene calls NAME; repeatable",
            [&](Text text) {
              const auto [name, file] = parseAssignment(text, "Wood.iff=brushes/oak.png");
              o.replacements.emplace_back(name, parseFile(file));
            });
}

void addScene(Command& command, SceneOptions& o) {
  command.operands.push_back({"INPUT",
                              "Cell, object, 3D2, TMD, staging file, project, folder of numbered cells, or archive",
                              [&](Text text) { o.load.inputs.emplace_back(text); }, true});
  const Options add(command, "Scene and motion");
  add.parsed("--frames", "A-B[xSTEP]", o.frames, parseFrames,
             "Frames and ranges of frames, such as 7, 1-50x2 or 1,5,59-");
  add.whole("--frame-count", o.load.frameCount, 1, limits::kFrames, "The length of a cell's story or of a turntable");
  add.flag("--turntable", o.turntable, "Go once round the scene (default: in 60 frames)");
  add.value("--tod", "FILE", "Move the objects by a PlayStation TOD; further ones play on after it",
            [&](Text text) { o.load.tods.emplace_back(text); });
  add.value("--bind", "ID=NAME", "Let the TOD's model ID be the object called NAME; repeatable", [&](Text text) {
    const auto [id, name] = parseAssignment(text, "3=WHEEL");
    o.load.bindings[parseWhole(id, 0, 0xFFFF)] = name;
  });
  add.number("--tod-scale", "FACTOR", o.load.todScale, 1e-6, 1e6, "Multiply the TOD's distances (default: 1)");
  add.value("--state", "NAME", "Pose an Imagine object in a state", [&](Text text) { o.load.state = text; });
  add.choice<Template>("--as", o.load.as, {{"spin", Template::kSpin}, {"extrude", Template::kExtrude}},
                       "Read INPUT as a CAD-3D template");
  addSearch(command, o.search);
}

void addView(Command& command, ViewOptions& o) {
  const Options add(command, "View");
  add.parsed("--size", "WxH", o.size, parseSize, "In pixels; a width alone keeps the shape (default: 960x700)");
  add.parsed("--pixel-aspect", "X:Y", o.aspect, parseAspect, "A pixel's width to its height (default: 1:1)");
  add.choice("--preset", o.preset, presets(), namesOf(presets())).form = "NAME";
  add.path("--like", "PICTURE", o.like,
           "Take the size, pixel aspect, colour mode, palette and rate from a picture or an animation");
  add.flag("--fit", o.camera.fitsPeriodFrame, "Widen the view so that a wide picture shows the whole period frame");
  Option& view =
      add.value("--view", "SIDE|AZIMUTH,ELEVATION", "Frame the model from " + namesOf(sides()) + ", or by two angles",
                [&](Text text) { o.camera.bearing = o.views.emplace_back(parseBearing(text)).bearing; });
  for (const auto& side : sides()) view.choices.push_back(side.first);
  add.choice<Vec3>("--up", o.camera.up,
                   {{"x", {1, 0, 0}},
                    {"y", {0, 1, 0}},
                    {"z", {0, 0, 1}},
                    {"-x", {-1, 0, 0}},
                    {"-y", {0, -1, 0}},
                    {"-z", {0, 0, -1}}},
                   "Stand the model on end, with this axis up");
  add.number("--zoom", "FACTOR", o.camera.zoom, 0.001, 1000, "Make everything so many times as large");
  add.flag("--follow", o.camera.follows, "Keep a moving model in the middle");
  add.parsed("--background", "R,G,B|transparent", o.camera.background, parseBackground,
             "In place of the sky; also white or black")
      .choices = {"transparent", "white", "black"};
  add.value("--relight", "", "Studio lights in place of the file's",
            [&](Text) { o.camera.lighting = Lighting::kStudio; });
  add.value("--quickrender", "", "Imagine's preview: one white light at the camera, on black",
            [&](Text) { o.camera.lighting = Lighting::kQuickrender; });
  add.parsed("--camera", "X,Y,Z", o.camera.position, parsePoint, "Where the camera stands");
  add.parsed("--look-at", "X,Y,Z", o.camera.lookAt, parsePoint, "What the camera aims at");
  add.number("--fov", "DEGREES", o.camera.fieldOfView, 0.01, 179, "The horizontal field of view");
  add.whole("--depth", o.settings.resolveDepth, 1, 255, "The resolve depth (default: the file's, or 8)");
  add.choice<Shadows>("--shadows", o.settings.shadows,
                      {{"file", Shadows::kAsInFile}, {"on", Shadows::kOn}, {"off", Shadows::kOff}},
                      "Which lights cast shadows");
}

void addOutput(Command& command, OutputOptions& o) {
  const Options add(command, "Output");
  add.number("--fps", "N", o.framesPerSecond, 0.01, 1000, "A video's frame rate (default: the input's own, or 25)");
  add.flag("--square-pixels", o.squarePixels, "Resample pixels of another shape for today's screens");
  add.choice<ColourMode>("--mode", o.mode,
                         {{"24", ColourMode::kTrue24}, {"ham6", ColourMode::kHam6}, {"ham8", ColourMode::kHam8}},
                         "The Amiga colour mode (default: 24)");
}

}  // namespace reimagine
