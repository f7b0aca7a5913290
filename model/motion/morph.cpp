#include "model/motion/morph.h"

#include <algorithm>

#include "base/text.h"

namespace reimagine {
namespace {

/// A face's colour where its mesh has the list, and otherwise the object's.
std::vector<Rgba8> mixLists(const Object& a, const Object& b, std::vector<Rgba8> Mesh::*list, Colour Finish::*fallback,
                            float t) {
  if ((a.mesh()->*list).empty() && (b.mesh()->*list).empty()) return {};
  const auto colourOf = [&](const Object& object, std::size_t face) {
    const std::vector<Rgba8>& colours = object.mesh()->*list;
    return face < colours.size() ? toColour(colours[face]) : object.material.finish.*fallback;
  };
  std::vector<Rgba8> mixed(a.mesh()->triangles.size());
  for (std::size_t face = 0; face < mixed.size(); ++face)
    mixed[face] = toRgba8(mix(colourOf(a, face), colourOf(b, face), t));
  return mixed;
}

MeshPtr mixMeshes(const Object& a, const Object& b, const Affine& bToA, float t) {
  Mesh mesh = *a.mesh();
  for (std::size_t k = 0; k < mesh.points.size(); ++k)
    mesh.points[k] = mix(mesh.points[k], bToA.point(b.mesh()->points[k]), t);
  mesh.colours = mixLists(a, b, &Mesh::colours, &Finish::colour, t);
  mesh.reflects = mixLists(a, b, &Mesh::reflects, &Finish::reflect, t);
  mesh.filters = mixLists(a, b, &Mesh::filters, &Finish::filter, t);
  return share(std::move(mesh));
}

/// Layers blend where both objects have the same kind in the same place; others stay as they are in `layer`.
void mixLayer(Layer& layer, const Layer& other, const Affine& bToA, float t) {
  auto* texture = std::get_if<Texture>(&layer.source);
  const auto* otherTexture = std::get_if<Texture>(&other.source);
  if (layer.source.index() != other.source.index() || (texture && texture->pattern != otherTexture->pattern)) return;
  for (std::size_t k = 0; texture && k < texture->parameters.size(); ++k) {
    texture->parameters[k] = mix(texture->parameters[k], otherTexture->parameters[k], t);
  }
  if (!layer.tackedPoints && !other.tackedPoints) layer.frame = mixFrames(layer.frame, bToA * other.frame, t);
  layer.size = mix(layer.size, other.size, t);
  layer.mixing = mix(layer.mixing, other.mixing, t);
}

void mixMaterial(Material& material, const Material& other, const Affine& bToA, float t) {
  forEachAttribute(material.finish, other.finish, [t](auto& value, const auto& to) { value = mix(value, to, t); });
  for (float Fog::*amount : {&Fog::length, &Fog::distance, &Fog::hotness, &Fog::overdrive}) {
    material.fog.*amount = mix(material.fog.*amount, other.fog.*amount, t);
  }
  for (std::size_t k = 0; k < std::min(material.layers.size(), other.layers.size()); ++k) {
    mixLayer(material.layers[k], other.layers[k], bToA, t);
  }
}

/// In the rest space of `a`, with its axes at `frame` in the world.
Part mixParts(const Part& from, const Part& to, const Affine& frame, float t) {
  const Object &a = from.object, &b = to.object;
  const Affine bToA = a.axes.frame * inverse(b.axes.frame);
  const Vec3 stretch = mix(axisLengths(a.motion * a.axes.frame), axisLengths(b.motion * b.axes.frame), t);
  Part part = from;
  Object& object = part.object;
  object.motion = frame * scaling(stretch) * inverse(a.axes.frame);
  object.axes.size = mix(a.axes.size, b.axes.size, t);
  if (a.mesh() && (a.mesh() != b.mesh() || a.axes.frame != b.axes.frame)) object.shape = mixMeshes(a, b, bToA, t);
  mixMaterial(object.material, b.material, bToA, t);
  if (a.lamp || b.lamp) {
    object.lamp = a.lamp ? a.lamp : b.lamp;
    object.lamp->intensity = mix(a.lamp ? a.lamp->intensity : Colour{}, b.lamp ? b.lamp->intensity : Colour{}, t);
  }
  part.followsBones = from.skin && (from.followsBones || to.followsBones);
  if (from.blob && to.blob) part.blob->strength = mix(from.blob->strength, to.blob->strength, t);
  if (from.route && to.route && from.route != to.route && from.route->size() == to.route->size()) {
    Route route = *from.route;
    for (std::size_t k = 0; k < route.size(); ++k) {
      for (Vec3 Leg::*end : {&Leg::from, &Leg::to})
        route[k].*end = mix(route[k].*end, bToA.point((*to.route)[k].*end), t);
      for (Vec3 Leg::*way : {&Leg::leaving, &Leg::arriving})
        route[k].*way = mix(route[k].*way, bToA.vector((*to.route)[k].*way), t);
    }
    part.route = std::make_shared<Route>(std::move(route));
  }
  return part;
}

/// A part that lacks the cell stays as it is.
Figure inCell(Figure figure, int number) {
  for (Part& part : figure) {
    const auto cell =
        std::find_if(part.cycle.begin(), part.cycle.end(), [=](const CycleCell& c) { return c.number == number; });
    if (cell != part.cycle.end()) part.object.motion = part.object.motion * motionBetween(part.object.axes, cell->axes);
  }
  return figure;
}

/// The one with exactly that name, or else one whose name differs only in letter case.
const State* findState(const Part& part, std::string_view name) {
  const State* found = nullptr;
  for (const auto& state : part.states) {
    if (state->name == name) return state.get();
    if (!found && foldCase(state->name) == foldCase(name)) found = state.get();
  }
  return found;
}

const Part* firstWithCycle(const Figure& figure) {
  const auto part = std::find_if(figure.begin(), figure.end(), [](const Part& p) { return !p.cycle.empty(); });
  return part == figure.end() ? nullptr : &*part;
}

}  // namespace

Affine motionBetween(const Axes& from, const Axes& to) {
  if (from.frame == to.frame && from.size == to.size) return {};
  const auto ratio = [&](int axis) { return from.size[axis] == 0 ? 1 : to.size[axis] / from.size[axis]; };
  return to.frame * scaling({ratio(0), ratio(1), ratio(2)}) * inverse(from.frame);
}

std::optional<Figure> inState(Figure figure, std::string_view name) {
  bool found = false;
  std::vector<Affine> carried(figure.size());  // what each part does to its children, in the world
  for (std::size_t k = 0; k < figure.size(); ++k) {
    Part& part = figure[k];
    const int parent = part.object.parent;
    const Affine stored = part.object.motion, inherited = parent == kNoParent ? Affine{} : carried[parent];
    const State* state = findState(part, name);
    if (state) {
      part.object = state->object;
      part.object.parent = parent;
      part.route = state->route;
      found = true;
    }
    part.followsBones = part.skin && !(state && state->hasPoints);
    const Affine own = state ? state->object.motion : Affine{};
    part.object.motion = inherited * stored * own;
    carried[k] = own != Affine{} && state->relative ? part.object.motion * inverse(stored) : inherited;
  }
  return found ? std::optional(std::move(figure)) : std::nullopt;
}

std::vector<std::string> stateNames(const Figure& figure) {
  std::vector<std::string> names;
  for (const Part& part : figure) {
    for (const auto& state : part.states) names.push_back(state->name);
  }
  std::sort(names.begin(), names.end());
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

bool hasCycle(const Figure& figure) { return firstWithCycle(figure) != nullptr; }

Figure atPhase(const Figure& figure, float phase) {
  const Part* head = firstWithCycle(figure);
  if (!head) return figure;
  const std::vector<CycleCell>& cells = head->cycle;
  const float length = static_cast<float>(cells.back().number) + 1, place = fraction(phase) * length;
  const auto next = std::find_if(cells.begin() + 1, cells.end(),
                                 [=](const CycleCell& c) { return static_cast<float>(c.number) > place; });
  const bool wraps = next == cells.end();
  const auto start = static_cast<float>(next[-1].number), end = wraps ? length : static_cast<float>(next->number);
  return morphed(inCell(figure, next[-1].number), inCell(figure, (wraps ? cells.front() : *next).number),
                 saturate((place - start) / (end - start)));
}

bool canMorph(const Figure& a, const Figure& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [](const Part& p, const Part& q) {
    const Object &x = p.object, &y = q.object;
    return x.parent == y.parent && x.shape.index() == y.shape.index() &&
           (!x.mesh() || x.mesh()->points.size() == y.mesh()->points.size());
  });
}

Figure morphed(const Figure& a, const Figure& b, float t) {
  if (t == 0) return a;
  if (t == 1) return b;
  Figure figure;
  std::vector<Affine> frames;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const int parent = a[k].object.parent;
    const auto relative = [&](const Figure& f) {
      const Affine own = f[k].object.worldAxes().frame;
      return parent == kNoParent ? own : inverse(f[parent].object.worldAxes().frame) * own;
    };
    frames.push_back((parent == kNoParent ? Affine{} : frames[parent]) * mixFrames(relative(a), relative(b), t));
    figure.push_back(mixParts(a[k], b[k], frames.back(), t));
  }
  return figure;
}

}  // namespace reimagine
