// reimagine info
#include <fmt/format.h>

#include "base/text.h"
#include "cli/archive_info.h"
#include "cli/info_media.h"
#include "cli/json.h"
#include "cli/opened_scene.h"

namespace reimagine {
namespace {

struct InfoOptions {
  SceneOptions scene;
  bool json = false;
};

void declare(Command& command, InfoOptions& o) {
  Options(command, "Output").flag("--json", o.json, "Print JSON");
  addScene(command, o.scene);
}

/// Without the digits that widening a float would invent, and without a minus on zero.
double shortest(float value) { return std::stod(fmt::format("{}", value)) + 0.0; }
Json toJson(Vec3 v) { return {shortest(v.x), shortest(v.y), shortest(v.z)}; }
std::string toText(Vec3 v) {
  const auto rounded = [](float x) { return std::round(x * 1000.0) / 1000 + 0.0; };
  return fmt::format("({}, {}, {})", rounded(v.x), rounded(v.y), rounded(v.z));
}

const char* shapeName(const Object& object) {
  return std::array{"axis", "sphere", "ground", "mesh"}[object.shape.index()];
}
const char* beamName(const Lamp& lamp) {
  return std::array{"all round", "round", "rectangular"}[static_cast<int>(lamp.beam)];
}
const char* falloffName(const Lamp& lamp) {
  return std::array{"none", "1/R", "1/R^2", "controlled"}[static_cast<int>(lamp.falloff)];
}
const char* shadowName(const Lamp& lamp) { return !lamp.shadows ? "none" : lamp.softShadows ? "soft" : "hard"; }

std::vector<std::string> layerNames(const Material& material) {
  constexpr std::array kMaps{"colour",     "reflect",  "filter",    "altitude",   "environment",
                             "specular",   "hardness", "roughness", "fog length", "shininess",
                             "brightness", "index",    "ambient"};
  std::vector<std::string> names;
  for (const Layer& layer : material.layers) {
    const auto* brush = std::get_if<Brush>(&layer.source);
    names.push_back(brush ? fmt::format("{} brush", kMaps[static_cast<int>(brush->type)])
                          : fmt::format("{} texture", foldCase(nameOf(std::get<Texture>(layer.source).pattern))));
  }
  return names;
}

/// The objects that the file lists, by parent. Particles are only counted.
class Tree {
 public:
  explicit Tree(const Scene& scene) : objects_(scene.objects) {
    for (int k = 0; k < std::ssize(objects_); ++k) {
      objects_[k].generated ? void(++particles_[objects_[k].parent]) : children_[objects_[k].parent].push_back(k);
    }
  }

  Json toJsonList(int parent = kNoParent) {
    Json list = Json::array();
    for (const int k : children_[parent]) {
      const Object& object = objects_[k];
      Json& entry = list.emplace_back(Json{{"name", object.name},
                                           {"shape", shapeName(object)},
                                           {"position", toJson(object.position())},
                                           {"triangles", object.mesh() ? countTriangles(*object.mesh()) : 0},
                                           {"particles", particles_[k]},
                                           {"layers", layerNames(object.material)},
                                           {"fog", object.material.fog.length > 0},
                                           {"light", nullptr}});
      if (const auto& lamp = object.lamp) {
        entry["light"] = {{"intensity", toJson(lamp->intensity)},
                          {"parallel", lamp->parallel},
                          {"beam", beamName(*lamp)},
                          {"falloff", falloffName(*lamp)},
                          {"shadows", shadowName(*lamp)}};
      }
      entry["children"] = toJsonList(k);
    }
    return list;
  }

  void print(Console& console, int parent = kNoParent, int depth = 1) {
    for (const int k : children_[parent]) {
      const Object& object = objects_[k];
      std::vector<std::string> facts{fmt::format("{} at {}", shapeName(object), toText(object.position()))};
      if (object.mesh()) facts.push_back(counted(countTriangles(*object.mesh()), "triangle"));
      if (particles_[k] > 0) facts.push_back(counted(particles_[k], "particle"));
      if (object.material.fog.length > 0) facts.emplace_back("fog");
      for (std::string& name : layerNames(object.material)) facts.push_back(std::move(name));
      if (const auto& lamp = object.lamp) {
        facts.push_back(fmt::format("{} light {}, {}, falloff {}, shadows {}", lamp->parallel ? "parallel" : "point",
                                    toText(lamp->intensity), beamName(*lamp), falloffName(*lamp), shadowName(*lamp)));
      }
      console.print("{:{}}{}: {}", "", 2 * depth, object.name.empty() ? "(no name)" : object.name,
                    fmt::join(facts, ", "));
      print(console, k, depth + 1);
    }
  }

 private:
  const std::vector<Object>& objects_;
  std::map<int, std::vector<int>> children_;
  std::map<int, std::size_t> particles_;
};

Json toJson(const std::optional<Camera>& camera) {
  if (!camera) return nullptr;
  return {{"position", toJson(camera->frame.origin)},
          {"direction", toJson(camera->frame.y)},
          {"up", toJson(camera->frame.z)},
          {"focal", shortest(camera->focal)},
          {"fov", shortest(camera->fieldOfView())}};
}

Json toJson(const std::vector<ActorSummary>& actors) {
  Json list = Json::array();
  for (const ActorSummary& actor : actors) {
    Json& bars = list.emplace_back(Json{{"name", actor.name}, {"bars", Json::array()}})["bars"];
    for (const auto& bar : actor.bars)
      bars.push_back({{"kind", bar.kind}, {"first", bar.first}, {"last", bar.last}, {"detail", bar.detail}});
  }
  return list;
}

Json toJson(const Loaded& loaded, const Scene& scene, int frame, const Diagnostics& diagnostics) {
  const Bounds bounds = boundsOf(scene);
  return {{"format", loaded.format},
          {"kind", loaded.kind},
          {"triangles", countTriangles(scene)},
          {"lights", countLights(scene)},
          {"frames", loaded.animation.count},
          {"first_frame", loaded.animation.first},
          {"frame", frame},
          {"fps", loaded.animation.framesPerSecond},
          {"bounds", bounds.empty() ? Json() : Json{{"min", toJson(bounds.low)}, {"max", toJson(bounds.high)}}},
          {"camera", toJson(scene.camera)},
          {"objects", Tree(scene).toJsonList()},
          {"states", loaded.states},
          {"actors", toJson(loaded.actors)},
          {"warnings", diagnostics.warnings()},
          {"notes", diagnostics.notes()}};
}

void printText(Console& console, const Loaded& loaded, const Scene& scene, int frame, const Diagnostics& diagnostics) {
  const Animation& animation = loaded.animation;
  const Environment& environment = scene.environment;
  console.print("Format     {}", loaded.kind);
  console.print(
      "Frames     {}{}", animation.count,
      animation.count > 1 ? fmt::format(" ({}-{}); this is frame {}", animation.first, animation.last(), frame) : "");
  console.print("Triangles  {}", countTriangles(scene));
  console.print("Lights     {}, and ambient light {}", countLights(scene), toText(environment.ambient * 255));
  if (const Bounds bounds = boundsOf(scene); !bounds.empty())
    console.print("Bounds     {} to {}", toText(bounds.low), toText(bounds.high));
  if (const auto& camera = scene.camera) {
    console.print("Camera     at {}, facing {}, {:.1f} degrees wide", toText(camera->frame.origin),
                  toText(camera->frame.y), camera->fieldOfView());
  } else {
    console.print("Camera     none; a render is framed automatically");
  }
  if (!loaded.states.empty()) console.print("States     {}", fmt::join(loaded.states, ", "));
  console.print("Objects");
  Tree(scene).print(console);
  if (!loaded.actors.empty()) console.print("Actors");
  for (const ActorSummary& actor : loaded.actors) {
    console.print("  {}", actor.name);
    for (const auto& bar : actor.bars)
      console.print("    {} {:>5}-{:<5} {}", bar.kind, bar.first, bar.last, bar.detail);
  }
  const std::vector<std::string> warnings = diagnostics.warnings();
  console.print("Not rendered, or damaged{}", warnings.empty() ? ": nothing" : "");
  for (const std::string& warning : warnings) console.print("  {}", warning);
}

/// Returns whether the input is a picture, an animation or a TOD.
bool showMedia(const InfoOptions& options, Job& job) {
  const LoadRequest& load = options.scene.load;
  Json facts = load.inputs.size() == 1 && load.as == Template::kNone
                   ? describeMedia(job.files, load.inputs[0], job.diagnostics)
                   : Json();
  if (facts.is_null()) return false;
  facts["warnings"] = job.diagnostics.warnings();
  facts["notes"] = job.diagnostics.notes();
  options.json ? printJson(job.console, facts) : printMedia(job.console, facts);
  job.checkpoint();
  return true;
}

void noteLikenesses(const Scene& scene, Diagnostics& diagnostics) {
  std::set<std::string_view> names;
  for (const Object& object : scene.objects) {
    for (const Layer& layer : object.material.layers) {
      const auto* texture = std::get_if<Texture>(&layer.source);
      if (texture && isLikeness(texture->pattern) && texture->pattern != Pattern::unknown)
        names.insert(nameOf(texture->pattern));
    }
  }
  if (!names.empty())
    diagnostics.note("these textures are likenesses, since their formulas were never published: {}",
                     fmt::join(names, ", "));
}

ExitStatus runInfo(const InfoOptions& options, Job& job) {
  if (showMedia(options, job)) return kDone;
  const std::vector<Path>& inputs = options.scene.load.inputs;
  const std::optional<Archive> archive = inputs.size() == 1 ? job.files.archiveAt(inputs[0]) : std::nullopt;
  const Json contents = archive ? describeArchive(job.files, inputs[0], *archive) : Json();
  if (archive && !options.json) printArchive(job.console, contents);
  if (archive && contents["scenes"].size() != 1) {
    if (options.json) printJson(job.console, {{"archive", contents}});
    for (const Json& problem : contents["problems"]) job.diagnostics.warn("{}", problem.get<std::string>());
    job.checkpoint();
    return kDone;
  }

  const OpenedScene opened(options.scene, job);
  const int frame = opened.singleFrame();
  const Scene scene = opened.animation().pose(frame);
  noteLikenesses(scene, job.diagnostics);
  if (options.json) {
    Json facts = toJson(opened.loaded(), scene, frame, job.diagnostics);
    if (archive) facts["archive"] = contents;
    printJson(job.console, facts);
  } else {
    printText(job.console, opened.loaded(), scene, frame, job.diagnostics);
  }
  job.checkpoint();
  return kDone;
}

}  // namespace

Command infoCommand() {
  return makeCommand<InfoOptions>("info", "Show what a file or disk holds, and what of it is not rendered", declare,
                                  runInfo);
}

}  // namespace reimagine
