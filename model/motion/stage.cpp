// What the actors of a stage look like in a frame. blocking.cpp says where they stand.
#include "model/motion/stage.h"

#include "model/motion/blocking.h"
#include "model/motion/conform.h"
#include "model/motion/effect_stack.h"
#include "model/motion/morph.h"
#include "model/motion/tween.h"
#include "model/scene_size.h"

namespace reimagine {
namespace {

/// The role of one kind at a frame, and the one that it is still changing from.
template <class Kind>
struct Playing {
  const Kind *now = nullptr, *before = nullptr;
  float t = 1;
};

template <class Kind>
Playing<Kind> playing(const Actor& actor, int frame) {
  if (actor.roles.empty()) return {};
  const std::size_t k = barAt(actor.roles, frame);
  const Bar<Role>& bar = actor.roles[k];
  const Kind* now = std::get_if<Kind>(&bar.content.kind);
  const Kind* before = k > 0 ? std::get_if<Kind>(&actor.roles[k - 1].content.kind) : nullptr;
  const float t = static_cast<float>(frame - bar.first + 1) / (static_cast<float>(bar.content.transitionFrames) + 1);
  return before && t < 1 ? Playing<Kind>{now, before, t} : Playing<Kind>{now, now, 1};
}

Environment mixEnvironments(const Environment& a, Environment b, float t) {
  b.ambient = mix(a.ambient, b.ambient, t);
  for (Colour Sky::*colour : {&Sky::horizon, &Sky::zenith, &Sky::nadir})
    b.sky.*colour = mix(a.sky.*colour, b.sky.*colour, t);
  for (float Sky::*amount : {&Sky::dither, &Sky::starDensity}) b.sky.*amount = mix(a.sky.*amount, b.sky.*amount, t);
  if (t < 1 && (a.fog || b.fog)) {
    const FogBank from = a.fog.value_or(*(b.fog ? b.fog : a.fog)), to = b.fog.value_or(from);
    // Fog that comes or goes does so by its density, since no fog is an endless length.
    const float length = a.fog && b.fog ? mix(from.length, to.length, t) : to.length / (b.fog ? t : 1 - t);
    b.fog = {mix(from.bottom, to.bottom, t), mix(from.top, to.top, t), length, mix(from.colour, to.colour, t)};
  }
  return b;
}

Camera cameraOf(const Actor& actor, const Axes& axes, int frame) {
  Camera camera{axes.frame,
                Camera::kPictureWidth * max(std::abs(axes.size.y), 1e-3F) / max(std::abs(axes.size.x), 1e-3F)};
  if (const auto [now, before, t] = playing<LensRole>(actor, frame); now) {
    camera.focusDistance = max(std::abs(axes.size.y * mix(before->focusFactor, now->focusFactor, t)), 1e-3F);
    const float widthInFocus = camera.focusDistance * Camera::kPictureWidth / camera.focal;
    camera.aperture =
        mix(before->aperture, now->aperture, t) + mix(before->apertureShare, now->apertureShare, t) * widthInFocus;
    camera.eyeSeparation = mix(before->separation, now->separation, t) +
                           mix(before->separationShare, now->separationShare, t) * widthInFocus;
  }
  return camera;
}

/// The cycles are spread over the bar so that the frame after it would start the next.
Figure figureIn(const Bar<Role>& bar, int frame) {
  const PropRole& role = std::get<PropRole>(bar.content.kind);
  return atPhase(role.prop->figure, role.startPhase + role.cycles * bar.progress(frame - 1));
}

/// Resizing an actor moves and resizes a texture's axes, but leaves the distances in its slots as they are.
void keepTextureDistances(Object& object, const Affine& motion) {
  for (Layer& layer : object.material.layers) {
    if (!std::holds_alternative<Texture>(layer.source)) continue;
    const Affine before = object.motion * layer.frame, after = thickened(motion) * before;
    layer.size = layer.size * axisLengths(after) / max(axisLengths(before), splat(1e-12F));
    layer.frame = inverse(thickened(motion) * object.motion) * orthonormalised(after) * scaling(axisLengths(before));
  }
}

/// `share` runs from 0 to below 1 in the course of the bar.
void stretchReels(Object& object, float share) {
  for (Layer& layer : object.material.layers) {
    if (auto* brush = std::get_if<Brush>(&layer.source))
      brush->heldFrame = 1 + static_cast<int>(share * static_cast<float>(brush->reel->pictures.size()) + 1e-4F);
  }
}

std::vector<Object> objectsOf(const Actor& actor, const Axes& axes, int frame, std::string_view file) {
  const std::size_t k = barAt(actor.roles, frame);
  const auto [now, before, t] = playing<PropRole>(actor, frame);
  const Prop &from = *before->prop, &to = *now->prop;
  const bool morphing = t < 1 && &from != &to && canMorph(from.figure, to.figure);
  const float share = morphing ? eased(t, now->pace) : 1;
  std::vector<Object> objects =
      morphing ? realise(morphed(figureIn(actor.roles[k - 1], frame), figureIn(actor.roles[k], frame), share), file)
      : hasCycle(to.figure) ? realise(figureIn(actor.roles[k], frame), file)
                            : to.objects;
  const Vec3 storedSize = morphing ? mix(from.stored.size, to.stored.size, share) : to.stored.size;
  const Affine motion = actor.sizes.empty() ? axes.frame : motionBetween({{}, storedSize}, axes);
  const bool resized = !actor.sizes.empty() && axes.size != storedSize;
  for (Object& object : objects) {
    if (resized) keepTextureDistances(object, motion);
    if (now->stretchesReels) stretchReels(object, actor.roles[k].progress(frame - 1));
    object.motion = motion * object.motion;
  }
  return objects;
}

/// The actor itself, then its objects as its children.
std::vector<Object> appearanceOf(const Actor& actor, const Axes& axes, int frame, std::string_view file) {
  std::vector<Object> objects(1);
  objects[0].name = actor.name;
  objects[0].axes = axes;
  if (const auto [now, before, t] = playing<Lamp>(actor, frame); now) {
    objects[0].lamp = *now;
    objects[0].lamp->intensity = mix(before->intensity, now->intensity, t);
  }
  if (propAt(actor, frame)) append(objects, objectsOf(actor, axes, frame, file), 0);
  return objects;
}

void conformToPath(const Actor& actor, int frame, Performer& objects, Blocking& blocking) {
  if (actor.alignments.empty() || actor.positions.empty()) return;
  const auto* how = std::get_if<FaceForward>(&actor.alignments[barAt(actor.alignments, frame)].content);
  if (!how || how->conforms == FaceForward::Conforms::kNothing) return;
  if (const auto journey = blocking.journey(actor.positions[barAt(actor.positions, frame)], frame))
    conform(objects, *journey, *how);
}

/// The actor that the camera's alignment bar tracks in this frame, if any.
std::optional<int> trackedByCamera(const Stage& stage, const Cast& cast, int frame) {
  for (const Actor& actor : stage.actors) {
    if (actor.kind != Actor::Kind::kCamera || actor.alignments.empty()) continue;
    const auto& bar = actor.alignments[barAt(actor.alignments, frame)];
    if (const auto* track = std::get_if<Track>(&bar.content); track && bar.covers(frame))
      return cast.find(track->target);
  }
  return std::nullopt;
}

Scene poseStage(const Stage& stage, const Cast& cast, int frame, Diagnostics& diagnostics) {
  Scene scene;
  scene.frame = frame;
  scene.environment = stage.environment;
  Blocking blocking(stage, cast);
  SceneSize size(stage.file);
  const std::optional<int> tracked = trackedByCamera(stage, cast, frame);
  for (int k = 0; k < std::ssize(stage.actors); ++k) {
    const Actor& actor = stage.actors[k];
    for (const auto& bar : actor.globalEffects) {
      if (bar.covers(frame)) scene.globalEffects.push_back({bar.content, bar.progress(frame)});
    }
    if (actor.kind == Actor::Kind::kCamera) {
      scene.camera = cameraOf(actor, blocking.placement(k, frame), frame);
    } else if (actor.kind == Actor::Kind::kGlobals) {
      if (const auto [now, before, t] = playing<Environment>(actor, frame); now)
        scene.environment = mixEnvironments(*before, *now, t);
      // A size of nothing fits the world to the scene.
      const Vec3 world =
          actor.sizes.empty() ? stage.environment.worldSize.value_or(Vec3{}) : abs(blocking.placement(k, frame).size);
      scene.environment.worldSize = world == Vec3{} ? std::nullopt : std::optional(world);
    } else if (!actor.roles.empty() && actor.roles[barAt(actor.roles, frame)].covers(frame)) {
      std::vector<Object> objects = appearanceOf(actor, blocking.placement(k, frame), frame, stage.file);
      applyEffects(actor, frame, objects, stage.file, diagnostics);
      conformToPath(actor, frame, objects, blocking);
      for (const Object& object : objects) size.add(object);
      if (tracked == k && objects.size() > 1) objects[1].tracked = true;
      append(scene.objects, std::move(objects));
    }
  }
  return scene;
}

/// Looks at each bar that names another actor, so that trouble shows before the first frame is rendered.
void checkReferences(const Stage& stage, const Cast& cast, Diagnostics& diagnostics) {
  Blocking blocking(stage, cast);
  for (int k = 0; k < std::ssize(stage.actors); ++k) {
    const Actor& actor = stage.actors[k];
    const auto check = [&](int frame, std::string_view verb, const std::string& name, bool needsPath = false) {
      const auto other = cast.find(name);
      if (!other || (needsPath && !pathIn(propAt(stage.actors[*other], frame)))) {
        diagnostics.warn("{}: \"{}\" {} \"{}\", which is no {} in this stage; that bar is ignored", stage.file,
                         actor.name, verb, name, needsPath ? "path" : "actor");
      } else {
        blocking.placement(k, frame);
      }
    };
    for (const auto& bar : actor.positions) {
      if (const auto* follow = std::get_if<FollowPath>(&bar.content)) check(bar.first, "follows", follow->path, true);
    }
    for (const auto& bar : actor.alignments) {
      if (const auto* track = std::get_if<Track>(&bar.content)) check(bar.first, "tracks", track->target);
    }
    for (const auto& bar : actor.links) check(bar.first, "is tied to", bar.content.other);
    for (const auto& bar : actor.roles) {
      const auto [now, before, t] = playing<PropRole>(actor, bar.first);
      if (now && t < 1 && !canMorph(before->prop->figure, now->prop->figure)) {
        diagnostics.warn(
            "{}: \"{}\" cannot morph in frame {}, since its two objects differ in their parts or point counts; it "
            "changes at once",
            stage.file, actor.name, bar.first);
      }
    }
  }
}

}  // namespace

Animation playStage(Stage stage, Diagnostics& diagnostics) {
  Cast cast;
  for (int k = 0; k < std::ssize(stage.actors); ++k) cast.add(stage.actors[k].name, k);
  checkReferences(stage, cast, diagnostics);
  checkEffects(stage, diagnostics);
  const int count = stage.frameCount;
  return {[stage = std::make_shared<const Stage>(std::move(stage)), cast, &diagnostics](int frame) {
            return poseStage(*stage, cast, frame, diagnostics);
          },
          1, count};
}

}  // namespace reimagine
