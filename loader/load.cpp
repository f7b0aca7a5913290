#include "loader/load.h"

#include <fmt/format.h>

#include "base/text.h"
#include "loader/cad3d/model_3d2.h"
#include "loader/cad3d/templates.h"
#include "loader/folders.h"
#include "loader/identify.h"
#include "loader/playstation/tmd.h"
#include "loader/playstation/tod_animation.h"
#include "loader/staging/staging.h"
#include "loader/tddd/tddd.h"
#include "model/motion/morph.h"

namespace reimagine {
namespace {

Loaded loadTddd(ByteSpan bytes, const Source& source, const LoadRequest& request, Library& library) {
  const tddd::Document document = tddd::read(bytes, source, library);
  if (document.figure.empty() && !document.cell) fail("{}: it holds no objects", source.name);
  Cell cell{tddd::withSlotsFilled(document, source, library), {}, {}};
  if (document.cell) cell = {std::move(cell.figure), document.cell->camera, document.cell->environment};
  cell.environment.worldSize = tddd::kWorldSize;
  if (auto posed = request.state ? inState(cell.figure, *request.state) : std::nullopt) cell.figure = std::move(*posed);

  Loaded loaded{"tddd", tddd::describe(document),
                playCell(cell, request.frameCount, source.name, library.diagnostics()), stateNames(cell.figure)};
  loaded.lacksLength =
      hasCycle(cell.figure) || (cell.camera && cell.camera->story) ||
      std::any_of(cell.figure.begin(), cell.figure.end(), [](const Part& part) { return part.story.has_value(); });
  if (!hasCycle(cell.figure)) return loaded;
  if (!request.frameCount) {
    library.diagnostics().note("{}: it has a cycle, and is shown as stored; play it with --frame-count N", source.name);
    return loaded;
  }
  loaded.animation = changed(loaded.animation, [figure = cell.figure, count = *request.frameCount, file = source.name](
                                                   Scene& scene, int frame) {
    scene.objects = realise(atPhase(figure, static_cast<float>(frame - 1) / static_cast<float>(count)), file);
  });
  return loaded;
}

Loaded loadAnyFormat(ByteSpan bytes, const Source& source, const LoadRequest& request, Library& library) {
  const auto unmoving = [&](Scene scene) { return still(std::move(scene), request.frameCount.value_or(1)); };
  const Format format = identify(bytes);
  if (request.as != Template::kNone && format != Format::kOther && format != Format::kTod && format != Format::kTim)
    library.diagnostics().note("--as does nothing: {} has a signature, so it is no template", source.name);
  switch (format) {
    case Format::kTddd:
      return loadTddd(bytes, source, request, library);
    case Format::kStaging:
      return staging::load(bytes, source, library);
    case Format::kCad3d:
      return {"3d2", "CAD-3D model", unmoving(cad3d::readModel(bytes, source.name, library.diagnostics()))};
    case Format::kTmd:
      return {"tmd", "PlayStation model", unmoving(playstation::readTmd(bytes, source, library))};
    default:
      if (request.as == Template::kSpin)
        return {"spin", "CAD-3D spin template", unmoving(cad3d::readSpinTemplate(bytes, source.name))};
      if (request.as == Template::kExtrude)
        return {"extrude", "CAD-3D extrude template", unmoving(cad3d::readExtrudeTemplate(bytes, source.name))};
      fail("{}: {}", source.name, explainFile(bytes));
  }
}

Loaded loadFile(const Path& path, const Path& sceneFolder, const LoadRequest& request, Library& library) {
  const Library::Visit visit(library, path);
  return loadBytes(library.read(path), {path.string(), sceneFolder}, request, library);
}

/// The cell of a frame. One that damage has left empty is replaced by the nearest good one before it, or else after it.
Loaded loadCell(const std::vector<Path>& files, int frame, const Path& folder, const LoadRequest& request,
                Library& library) {
  for (int k = 0; k < std::ssize(files); ++k) {
    try {
      return loadFile(files[k < frame ? frame - 1 - k : k], folder, request, library);
    } catch (const LimitError&) {
      throw;
    } catch (const Error& error) {
      library.diagnostics().warn("{}; a neighbouring cell is shown in its frame", error.what());
    }
  }
  fail("{}: none of its cells can be rendered", folder.string());
}

/// Each cell is read when its frame is asked for, so a long sequence takes no more memory than a short one.
Loaded loadFolder(const Path& folder, LoadRequest request, Library& library) {
  if (const auto staging = findStagingFile(library.tree(), folder)) return loadFile(*staging, folder, request, library);
  const std::vector<Path> files = findNumberedScenes(library.tree(), folder, library.diagnostics());
  for (const Path& file : files) library.addInput(file);
  request.frameCount.reset();
  Loaded loaded = loadCell(files, 1, folder, request, library);
  loaded.kind = "folder of " + loaded.kind + "s";
  const auto pose = [files, folder, request, &library](int frame) {
    Scene scene = loadCell(files, frame, folder, request, library).animation.pose(1);
    scene.frame = frame;
    return scene;
  };
  loaded.animation = {pose, 1, static_cast<int>(files.size())};
  return loaded;
}

void checkState(const LoadRequest& request, const std::vector<std::string>& states) {
  const auto asked = [&](const std::string& name) { return foldCase(name) == foldCase(*request.state); };
  if (!request.state || std::any_of(states.begin(), states.end(), asked)) return;
  fail("{}: it has no state \"{}\"; {}", request.inputs.front().string(), *request.state,
       states.empty() ? "it has none at all" : fmt::format("its states are {}", fmt::join(states, ", ")));
}

bool showsAnything(const Scene& scene) {
  return std::any_of(scene.objects.begin(), scene.objects.end(),
                     [](const Object& o) { return o.mesh() ? countTriangles(*o.mesh()) > 0 : o.hasGeometry(); });
}

}  // namespace

Loaded loadBytes(ByteSpan bytes, const Source& source, const LoadRequest& request, Library& library) {
  Diagnostics& diagnostics = library.diagnostics();
  const std::size_t before = diagnostics.warnings().size();
  Loaded loaded = loadAnyFormat(bytes, source, request, library);
  const std::vector<std::string> warnings = diagnostics.warnings(before);
  const auto damage = std::find_if(warnings.begin(), warnings.end(), describesDamage);
  if (damage == warnings.end()) return loaded;
  for (int frame :
       {loaded.animation.first, loaded.animation.first + loaded.animation.count / 2, loaded.animation.last()}) {
    if (showsAnything(loaded.animation.pose(frame))) return loaded;
  }
  fail("{}: nothing in it is whole enough to render ({})", source.name,
       damage->substr(damage->starts_with(source.name) ? source.name.size() + 2 : 0));
}

Loaded load(const LoadRequest& request, Library& library) {
  if (request.tods.empty() && (!request.bindings.empty() || request.todScale != 1))
    fail("--bind and --tod-scale adjust a TOD; name one with --tod FILE");
  Loaded whole;
  std::vector<Animation> parts;
  std::vector<bool> scenery;
  for (const Path& named : request.inputs) {
    const Path input =
        library.tree().archiveAt(named) ? onlySceneIn(library.tree(), named, library.diagnostics()) : named;
    Loaded part = library.tree().isFolder(input)
                      ? loadFolder(input, request, library)
                      : loadFile(input, input.has_parent_path() ? input.parent_path() : ".", request, library);
    whole.format = parts.empty() || whole.format == part.format ? part.format : "mixed";
    whole.kind = parts.empty() ? part.kind : whole.kind + ", " + part.kind;
    whole.lacksLength = whole.lacksLength || part.lacksLength;
    whole.states.insert(whole.states.end(), part.states.begin(), part.states.end());
    whole.actors.insert(whole.actors.end(), part.actors.begin(), part.actors.end());
    if (!request.tods.empty())
      scenery.insert(scenery.end(), part.animation.pose(part.animation.first).objects.size(), part.format != "tmd");
    parts.push_back(std::move(part.animation));
  }
  checkState(request, whole.states);
  whole.animation = together(std::move(parts));
  if (!request.tods.empty()) {
    const int own = whole.animation.count;
    whole.animation = playstation::playTods(std::move(whole.animation), scenery, request, library);
    if (own > whole.animation.count && !request.frameCount) {
      library.diagnostics().warn("{}: the last {} of its {} frames are not played, since the TOD ends before them",
                                 request.inputs.front().string(), own - whole.animation.count, own);
    }
  }
  whole.animation = changed(std::move(whole.animation), [&diagnostics = library.diagnostics()](Scene& scene, int) {
    for (Object& object : scene.objects) {
      if (isWithinReach(object.motion)) {
        bakeFlatteningMotion(object);
      } else if (object.hasGeometry() || object.lamp) {
        diagnostics.warn("\"{}\" is moved or enlarged beyond all reach in some frames, and is left out of them",
                         object.name);
        object.shape = {};
        object.lamp.reset();
      }
    }
  });
  for (const std::string& name : library.finder().unusedReplacements())
    library.diagnostics().note("--replace {} does nothing: the scene names no such file", name);
  if (request.frameCount && *request.frameCount != whole.animation.count) {
    library.diagnostics().note("--frame-count {}: the input has {} frames of its own; pick some with --frames",
                               request.tods.empty() ? "is not used" : "only paces a story or cycle",
                               whole.animation.count);
  }
  return whole;
}

}  // namespace reimagine
