#include "exporter/gltf/timeline.h"

#include <map>

#include "exporter/gltf/losses.h"

namespace reimagine::gltf {
namespace {

constexpr std::size_t kMostKeys = 2'000'000;
constexpr std::size_t kMostGuisesOfOneObject = 250;
constexpr std::size_t kMostRepeatedTriangles = 1'000'000;  // in all guises but each object's first
constexpr std::size_t kGuisesSearched = 16;                // the latest of one shape

bool isSameLayer(const Layer& a, const Layer& b) {
  if (a.source.index() != b.source.index() || a.frame != b.frame || a.size != b.size || a.mixing != b.mixing ||
      a.faces != b.faces)
    return false;
  if (const auto* brush = std::get_if<Brush>(&a.source)) {
    const auto fields = [](const Brush& s) {
      return std::tie(s.reel, s.type, s.wrapX, s.wrapZ, s.repeat, s.mirror, s.invert, s.heldFrame);
    };
    return fields(*brush) == fields(std::get<Brush>(b.source));
  }
  const Texture &s = std::get<Texture>(a.source), &t = std::get<Texture>(b.source);
  return s.pattern == t.pattern && s.parameters == t.parameters;
}

bool isSameMaterial(const Material& a, const Material& b) {
  bool same = a.seeThrough == b.seeThrough && a.blend == b.blend && a.twoSided == b.twoSided;
  forEachAttribute(a.finish, b.finish, [&](const auto& x, const auto& y) { same = same && x == y; });
  return same && std::equal(a.layers.begin(), a.layers.end(), b.layers.begin(), b.layers.end(), isSameLayer);
}

bool fits(const Guise& guise, const Object& object, const Placement& placement) {
  const Object& worn = guise.object;
  if (worn.shape.index() != object.shape.index() || !isSameMaterial(worn.material, object.material)) return false;
  if (object.mesh()) return worn.mesh() == object.mesh() && isNear(guise.placement.restToNode, placement.restToNode);
  return worn.axes.size.x == object.axes.size.x && worn.axes.frame == object.axes.frame;
}

bool shinesAlike(const Lamp& a, const Lamp& b) {
  return a.intensity == b.intensity && a.beam == b.beam && a.parallel == b.parallel && a.falloff == b.falloff;
}

class Recorder {
 public:
  Recorder(Timeline& timeline, Diagnostics& diagnostics) : timeline_(timeline), diagnostics_(diagnostics) {}

  void add(const Scene& scene, int step) {
    std::map<std::pair<int, std::string_view>, int> namesakes;
    std::vector<int> tracks;
    std::vector<Affine> joints;
    for (const Object& object : scene.objects) {
      const bool root = object.parent < 0 || object.parent >= std::ssize(tracks);
      const int parent = root ? kNoParent : tracks[object.parent];
      tracks.push_back(trackOf(parent, object.name, namesakes[{parent, object.name}]++));
      Track& track = timeline_.tracks[tracks.back()];

      const Placement placement = placementOf(object);
      joints.push_back(placement.joint);
      const Affine local = root ? placement.joint : inverse(joints[object.parent]) * placement.joint;
      track.keys.push_back({step, local, placement.scale, guiseOf(object, placement, scene.frame, track)});

      if (object.lamp && !track.lamp) track.lamp = object;
      if (track.lamp && !(object.lamp && shinesAlike(*object.lamp, track.lamp->lamp.value())))
        lose(diagnostics_, object, "light's changes; it shines as at first throughout");
    }
    timeline_.camera.keys.push_back({step, rigidPart(scene.camera.value().frame)});
  }

 private:
  int trackOf(int parent, const std::string& name, int namesake) {
    const auto [entry, isNew] = tracks_.try_emplace({parent, name, namesake}, timeline_.tracks.size());
    if (isNew) timeline_.tracks.push_back({name, parent, {}, {}, {}});
    return entry->second;
  }

  int guiseOf(const Object& object, const Placement& placement, int frame, Track& track) {
    if (!object.hasGeometry() || placement.scale == Vec3{}) return kNoGuise;
    if (object.material.fog.length > 0) {
      lose(diagnostics_, object, "fog, and so the whole object");
      return kNoGuise;
    }
    const auto fitting = [&](int guise) { return fits(timeline_.guises[guise], object, placement); };
    if (const auto own = std::find_if(track.guises.rbegin(), track.guises.rend(), fitting); own != track.guises.rend())
      return *own;

    if (!track.guises.empty()) {
      repeatedTriangles_ += object.mesh() ? object.mesh()->triangles.size() : 4096;
      if (track.guises.size() >= kMostGuisesOfOneObject || repeatedTriangles_ > kMostRepeatedTriangles) {
        lose(diagnostics_, object, "later changes of shape, shear or surface; export fewer --frames to keep them");
        return track.guises.back();
      }
    }
    std::vector<int>& ofShape = byShape_[object.mesh()];
    const auto searched = std::span(ofShape).last(std::min(ofShape.size(), kGuisesSearched));
    if (const auto shared = std::find_if(searched.begin(), searched.end(), fitting); shared != searched.end())
      return track.guises.emplace_back(*shared);
    ofShape.push_back(static_cast<int>(timeline_.guises.size()));
    timeline_.guises.push_back({object, placement, frame});
    return track.guises.emplace_back(ofShape.back());
  }

  Timeline& timeline_;
  Diagnostics& diagnostics_;
  std::map<std::tuple<int, std::string, int>, int> tracks_;
  std::map<const Mesh*, std::vector<int>> byShape_;
  std::size_t repeatedTriangles_ = 0;
};

}  // namespace

Timeline record(const Animation& animation, std::span<const int> frames, Diagnostics& diagnostics) {
  Timeline timeline;
  timeline.camera.name = "camera";
  Recorder recorder(timeline, diagnostics);
  std::size_t keys = 0;
  for (const int frame : frames) {
    if (keys > kMostKeys) {
      diagnostics.warn("the glTF scene lacks frame {} and those after it, being full; export them with --frames",
                       frame);
      break;
    }
    const Scene scene = animation.pose(frame);
    if (timeline.times.empty()) timeline.first = scene;
    recorder.add(scene, static_cast<int>(timeline.times.size()));
    timeline.times.push_back(static_cast<float>((frame - frames.front()) / animation.framesPerSecond));
    keys += scene.objects.size();
    warnOfSetting(scene, diagnostics);
    if (std::abs(scene.camera.value().focal / timeline.first.camera.value().focal - 1) > 1e-3F)
      diagnostics.warn("the glTF scene lacks the camera's zoom; it keeps its first lens");
  }
  for (const Track& track : timeline.tracks) {
    if (track.lamp && track.keys.size() < timeline.times.size())
      lose(diagnostics, *track.lamp, "light's changes; it shines as at first throughout");
  }
  return timeline;
}

}  // namespace reimagine::gltf
