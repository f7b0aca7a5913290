#include "loader/playstation/tod_animation.h"

#include "loader/identify.h"
#include "loader/playstation/tod_player.h"
#include "model/name_index.h"
#include "model/scene_size.h"

namespace reimagine::playstation {
namespace {

/// Sony's viewer shows 640 pixels at a distance of 1000.
constexpr float kFocal = Camera::kPictureWidth * 1000 / 640;

enum Attribute : std::uint32_t { kUnlit = 1U << 6, kNoCulling = 1U << 8, kSeeThrough = 1U << 30, kHidden = 1U << 31 };

Tod readInSequence(const std::vector<Path>& paths, Library& library) {
  std::optional<Tod> whole;
  for (const Path& path : paths) {
    const Bytes bytes = library.read(path);
    if (identify(bytes) != Format::kTod)
      fail("{}: --tod needs a PlayStation TOD file, and this is not one", path.string());
    const Tod tod = readTod(bytes, path.string(), library.diagnostics());
    if (!whole) whole = Tod{tod.firstFrame, tod.firstFrame - 1, tod.framesPerSecond, {}};
    if (tod.framesPerSecond != whole->framesPerSecond) {
      library.diagnostics().note("{}: its {:g} frames a second give way to the first TOD's {:g}", path.string(),
                                 tod.framesPerSecond, whole->framesPerSecond);
    }
    const long shift = whole->lastFrame + 1 - tod.firstFrame;
    for (const Packet& packet : tod.packets) whole->packets.push_back({packet.frame + shift, packet.id, packet.change});
    whole->lastFrame = tod.lastFrame + shift;
    if (whole->lastFrame - whole->firstFrame >= limits::kFrames || whole->lastFrame >= 1 << 30) {
      fail<LimitError>("{}: it reaches frame {}, which is past the limit of {} frames", path.string(), whole->lastFrame,
                       limits::kFrames);
    }
  }
  return whole.value();
}

/// The player at any frame, from the nearest snapshot before it.
class Recording {
 public:
  explicit Recording(std::vector<Packet> packets) : packets_(std::move(packets)) {
    TodPlayer player;
    for (std::size_t k = 0, next = 0; k <= packets_.size(); ++k) {
      if (k == next) {
        snapshots_.emplace(k, player);
        next += 256 + 4 * player.size();  // so they take no more memory than the packets
      }
      if (k < packets_.size()) player.play(packets_[k]);
    }
  }

  const std::vector<Packet>& packets() const { return packets_; }

  TodPlayer at(int frame) const {
    const std::size_t end =
        std::partition_point(packets_.begin(), packets_.end(), [=](const Packet& p) { return p.frame <= frame; }) -
        packets_.begin();
    auto [played, player] = *std::prev(snapshots_.upper_bound(end));
    for (std::size_t k = played; k < end; ++k) player.play(packets_[k]);
    return player;
  }

 private:
  std::vector<Packet> packets_;
  std::map<std::size_t, TodPlayer> snapshots_;
};

/// Whether the packets move only the camera and lights, and so need no models.
bool onlyFilms(const std::vector<Packet>& packets) {
  return !packets.empty() && std::all_of(packets.begin(), packets.end(), [](const Packet& p) {
    return std::holds_alternative<SetCamera>(p.change) || std::holds_alternative<SetLight>(p.change);
  });
}

/// An object and its particles, with its first position at the origin.
using Model = std::vector<Object>;

/// What an object is known by in any frame, while others come and go: the name of its root, its own name, and how many
/// before it have the same two.
using Identity = std::tuple<std::string, std::string, int>;

/// A particle has the identity of its owner.
std::vector<Identity> identitiesOf(const std::vector<Object>& objects) {
  std::vector<Identity> all;
  all.reserve(objects.size());
  std::map<std::pair<std::string, std::string>, int> seen;
  for (const Object& object : objects) {
    const bool isRoot = object.parent == kNoParent;
    const std::string root = isRoot ? object.name : std::get<0>(all[object.parent]);
    all.push_back(object.generated && !isRoot ? all[object.parent]
                                              : Identity{root, object.name, seen[{root, object.name}]++});
  }
  return all;
}

class Puppeteer {
 public:
  Puppeteer(Animation input, const std::vector<bool>& scenery, Tod tod, const LoadRequest& request,
            Diagnostics& diagnostics)
      : input_(std::move(input)),
        firstFrame_(static_cast<int>(tod.firstFrame)),
        recording_(std::move(tod.packets)),
        file_(request.tods.front().string()),
        scale_(request.todScale),
        diagnostics_(diagnostics) {
    Scene scene = input_.pose(input_.first);
    const std::vector<Identity> identities = identitiesOf(scene.objects);
    castModels(scene.objects, identities, request.bindings);
    for (std::size_t k = 0; k < scenery.size() && assignsModels_; ++k) {
      if (!scenery[k]) offstage_.insert(identities[k]);
    }
    onlyPuppets_ = assignsModels_ && std::find(scenery.begin(), scenery.end(), true) == scenery.end();
    opening_ = takeApart(std::move(scene));
    if (!assignsModels_ && !onlyFilms(recording_.packets())) {
      diagnostics.warn(
          "{}: it never assigns a model to an object, so none moves; it may need a set-up TOD played "
          "first, as in --tod SETUP.TOD --tod {}",
          file_, request.tods.front().filename().string());
    }
  }

  Scene pose(int frame) const {
    const TodPlayer player = recording_.at(frame);
    const int played = std::clamp(frame - firstFrame_, 0, input_.count - 1);
    Setting setting = played == 0 ? opening_ : takeApart(input_.pose(input_.first + played));
    Scene scene = std::move(setting.backdrop);
    scene.frame = frame;
    addLights(player, scene);
    addPuppets(player, setting.models, scene);
    if (const auto camera = player.camera()) {
      scene.cameraFromElsewhere = !scene.camera;
      scene.camera = Camera{toWorld(*camera), kFocal};
    } else if (scene.camera) {
      followTarget(scene);
    }
    return scene;
  }

 private:
  /// One frame of the input.
  struct Setting {
    Scene backdrop;
    std::map<Identity, Model> models;
  };

  Setting takeApart(Scene scene) const {
    std::map<Identity, Model> models;
    const std::vector<Identity> identities = identitiesOf(scene.objects);
    for (std::size_t k = 0; k < identities.size(); ++k) {
      Object& object = scene.objects[k];
      const auto pivot = pivots_.find(identities[k]);
      const bool used = pivot != pivots_.end();
      if (used && object.hasGeometry())
        models[identities[k]].emplace_back(object).motion = translation(-pivot->second) * object.motion;
      if (used && !object.generated) object.lamp.reset();
      if (used || offstage_.contains(identities[k])) object.shape = {};
    }
    // What is left of a TMD would only clutter the tree.
    if (onlyPuppets_) scene.objects.clear();
    return {std::move(scene), std::move(models)};
  }

  Affine toWorld(const Affine& m) const { return kToWorld * movedTo(m, m.origin * scale_) * transposed(kToWorld); }

  /// A tracked object is in the scene twice if it is a puppet: where it rests, and then where it has been moved.
  static void followTarget(Scene& scene) {
    const auto tracked = std::mem_fn(&Object::tracked);
    const auto resting = std::find_if(scene.objects.begin(), scene.objects.end(), tracked);
    const auto moved = std::find_if(scene.objects.rbegin(), scene.objects.rend(), tracked);
    if (resting != scene.objects.end() && &*moved != &*resting)
      scene.camera->follow(moved->position(), length(resting->position() - scene.camera->frame.origin));
  }

  /// Finds the object for each model id that the packets assign.
  void castModels(const std::vector<Object>& objects, const std::vector<Identity>& identities,
                  const std::map<int, std::string>& bindings) {
    std::set<int> withGeometry;
    for (int k = 0; k < std::ssize(objects); ++k) {
      if (objects[k].hasGeometry()) withGeometry.insert(objects[k].generated ? objects[k].parent : k);
    }
    std::map<int, int> objectOf;
    NameIndex byName;
    for (const int owner : withGeometry) {
      objectOf.emplace(objectOf.size() + 1, owner);
      byName.add(objects[owner].name, owner);
    }
    for (const auto& [id, name] : bindings) {
      const auto named = byName.find(name);
      if (!named) fail("--bind {}={}: no object with geometry has that name; `reimagine info` lists them", id, name);
      objectOf[id] = *named;
    }

    for (const Packet& packet : recording_.packets()) {
      const auto* set = std::get_if<SetModel>(&packet.change);
      if (!set || cast_.contains(set->model) || (set->model == 0 && !objectOf.contains(0))) continue;
      assignsModels_ = true;
      if (!objectOf.contains(set->model)) {
        diagnostics_.warn("{}: it uses model {}, and the input has {}; pick an object for it with --bind {}=NAME",
                          file_, set->model, withGeometry.size(), set->model);
        continue;
      }
      const int owner = objectOf[set->model];
      pivots_[cast_[set->model] = identities[owner]] = objects[owner].position();
    }
    for (const auto& [id, name] : bindings) {
      if (!cast_.contains(id))
        diagnostics_.note("--bind {}={} does nothing: {} never uses that model", id, name, file_);
    }
  }

  void addPuppets(const TodPlayer& player, const std::map<Identity, Model>& models, Scene& scene) const {
    std::optional<int> loop;
    SceneSize size(file_);
    for (const auto& [id, matrix] : player.worldMatrices(loop)) {
      const TodPlayer::Joint& joint = player.joints().at(id);
      if (!joint.model || !cast_.contains(*joint.model) || (joint.attributes & kHidden)) continue;
      const auto model = models.find(cast_.at(*joint.model));
      if (model == models.end()) continue;
      for (Object piece : model->second) {
        piece.parent = kNoParent;
        piece.motion = toWorld(matrix) * piece.motion;
        Material& material = piece.material;
        if (joint.attributes & kUnlit) material.finish.brightness = 1;
        material.twoSided = joint.attributes & kNoCulling;
        material.seeThrough = joint.attributes & kSeeThrough;
        material.blend = static_cast<Blend>(joint.attributes >> 28 & 3);
        size.add(piece);
        scene.objects.push_back(std::move(piece));
      }
    }
    if (loop) diagnostics_.warn("{}: object {} is its own ancestor; that parent loop is cut", file_, *loop);
  }

  /// They replace the scene's own.
  void addLights(const TodPlayer& player, Scene& scene) const {
    if (player.lights().empty()) return;
    if (player.lights().size() > limits::kLights)
      fail<LimitError>("{}: it is past the limit of {} lights", file_, limits::kLights);
    for (Object& object : scene.objects) object.lamp.reset();
    for (const auto& [id, light] : player.lights()) {
      Object& object = scene.objects.emplace_back();
      object.name = fmt::format("light {}", id);
      object.axes.frame = aimed({}, kToWorld.vector(light.direction));
      object.lamp = Lamp{.intensity = toColour({light.colour[0], light.colour[1], light.colour[2]}) * 255,
                         .parallel = true,
                         .distant = true};
    }
  }

  Animation input_;
  int firstFrame_;
  Recording recording_;
  std::string file_;
  float scale_;
  Diagnostics& diagnostics_;
  std::map<int, Identity> cast_;     ///< by model id
  std::map<Identity, Vec3> pivots_;  ///< where each of those is in the input's first frame
  std::set<Identity> offstage_;      ///< shown only as puppets
  Setting opening_;
  bool assignsModels_ = false, onlyPuppets_ = false;
};

}  // namespace

Animation playTods(Animation input, const std::vector<bool>& scenery, const LoadRequest& request, Library& library) {
  Tod tod = readInSequence(request.tods, library);
  Animation animation{
      {}, static_cast<int>(tod.firstFrame), static_cast<int>(tod.lastFrame - tod.firstFrame + 1), tod.framesPerSecond};
  const auto puppeteer =
      std::make_shared<const Puppeteer>(std::move(input), scenery, std::move(tod), request, library.diagnostics());
  animation.pose = [puppeteer](int frame) { return puppeteer->pose(frame); };
  return animation;
}

}  // namespace reimagine::playstation
