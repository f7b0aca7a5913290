#include "loader/tddd/part_builder.h"

#include <utility>

#include "model/motion/morph.h"

namespace reimagine::tddd {

namespace {

void takeIntoRestSpace(StateChunk& state, const Affine& ownFrame, const Affine& parentFrame) {
  if (state.axes) return;
  if (state.frame) state.frame = parentFrame * *state.frame;
  for (Vec3& point : state.points) point = ownFrame.point(point);
}

}  // namespace

/// Stored faces bring their colours and subgroups, so they are used if they fit.
Shape PartBuilder::buildForm(Node& node) {
  const Object& object = node.part.object;
  formPoints_ += node.form->around() * node.form->rings();
  if (2 * formPoints_ > limits::kTriangles) {
    fail<LimitError>("{}: the Forms object \"{}\" would take the scene past the limit of {} triangles", source_.name,
                     object.name, limits::kTriangles);
  }
  Mesh mesh = skinned(*node.form);
  if (!node.mesh.faces.empty() && joinsNeighbours(node.mesh, *node.form)) {
    node.mesh.points = std::move(mesh.points);
    mesh = buildMesh(std::move(node.mesh), object.material.finish, dialectOf(node), library_.diagnostics());
  } else if (!node.mesh.faces.empty()) {
    library_.diagnostics().warn(
        "{}: the faces of the Forms object \"{}\" do not fit its slices; it gets new ones, in one colour", source_.name,
        object.name);
  }
  mesh.smooth = node.attributes.smooth;
  return countTriangles(mesh) > 0 ? Shape(share(std::move(mesh))) : Shape();
}

Shape PartBuilder::buildShape(Node& node) {
  Diagnostics& diagnostics = library_.diagnostics();
  const Object& object = node.part.object;
  const auto& [frame, size] = object.axes;
  if (node.form && node.mesh.points.empty()) return buildForm(node);
  if (node.part.blob && node.mesh.faces.empty() && !object.lamp && node.shape != Node::kGround) return Sphere{};
  switch (node.shape.value_or(-1)) {
    case Node::kSphere:
      return Sphere{};
    case Node::kGround:
      return Ground{};
    case Node::kStencil:
    case Node::kSurface:
      node.slots.isParallelogram = true;
      node.slots.isStencil = node.shape == Node::kStencil;
      return share(makeParallelogram(frame.origin, frame.x * size.x, frame.vector(secondSide(size))));
    case Node::kAxis:
      break;
    default:
      diagnostics.warn("{}: \"{}\" has no valid shape in a SHAP or SHP2 chunk; only its faces, if any, are rendered",
                       node.where, object.name);
  }
  if (node.mesh.faces.empty()) return {};
  Mesh mesh = buildMesh(std::move(node.mesh), object.material.finish, dialectOf(node), diagnostics);
  mesh.smooth = node.attributes.smooth;
  return countTriangles(mesh) > 0 ? Shape(share(std::move(mesh))) : Shape();
}

void PartBuilder::addParticles(Part& part, const ParticleChunk& chunk, const FaceSet& faces) {
  const unsigned solid = chunk.bits & 15, centring = chunk.bits >> 4 & 15, sizing = chunk.bits >> 8 & 15,
                 alignment = chunk.bits >> 12 & 15;
  if (solid > 9 || centring > 3 || sizing > 3 || alignment > 2) {
    return library_.diagnostics().warn("{}: \"{}\" has unknown particle settings ${:04X}, and keeps its faces",
                                       source_.name, part.object.name, chunk.bits);
  }
  Particles particles{static_cast<Particles::Solid>(solid - 1),
                      static_cast<Particles::Centring>(centring),
                      static_cast<Particles::Sizing>(sizing),
                      static_cast<Particles::Alignment>(alignment),
                      chunk.size,
                      nullptr,
                      faces,
                      chunk.seed};
  if (particles.solid == Particles::Solid::kCustom) {
    particles.custom = library_.objects(chunk.file, source_);
    if (!particles.custom || particles.custom->empty()) return;
  }
  part.particles.push_back(std::move(particles));
}

/// `state` has been taken into rest space.
State PartBuilder::buildState(const StateChunk& state, const Node& node) {
  const Object& base = node.part.object;
  Object object = base;
  if (std::optional<Attributes> attributes = state.attributes) {
    // A state does not say which version wrote it, but its object does.
    if (node.attributes.dithers) attributes->material.dither = std::exchange(attributes->material.finish.brightness, 0);
    attributes->dithers = node.attributes.dithers;
    applyAttributes(*attributes, {}, object);
  }

  bool reshaped = false;
  const bool smooth = state.attributes ? state.attributes->smooth : node.attributes.smooth;
  const bool hasLists =
      !state.points.empty() || !state.colours.empty() || !state.reflects.empty() || !state.filters.empty();
  if (base.mesh() && (hasLists || smooth != base.mesh()->smooth)) {
    stateSize_.addTriangles(base.mesh()->triangles.size() + base.mesh()->points.size());
    Mesh mesh = *base.mesh();
    mesh.smooth = smooth;
    const auto replace = [&](auto& list, const auto& with, std::size_t wanted) {
      if (with.size() == wanted) list = with;
      if (with.size() != wanted && !with.empty()) {
        library_.diagnostics().warn("{}: state \"{}\" has a list of {} where {} are needed; it is ignored", state.where,
                                    state.name, with.size(), wanted);
      }
      return with.size() == wanted;
    };
    reshaped = replace(mesh.points, state.points, mesh.points.size());
    replace(mesh.colours, state.colours, mesh.triangles.size());
    replace(mesh.reflects, state.reflects, mesh.triangles.size());
    replace(mesh.filters, state.filters, mesh.triangles.size());
    object.shape = share(std::move(mesh));
  }

  const std::shared_ptr<const Route> route = buildRoute(state.path, node.shapeFlags);
  if (state.frame) {
    object.motion = motionBetween(base.axes, {*state.frame, base.axes.size});
  } else if (state.axes && (reshaped || route)) {
    object.axes = *state.axes;
  } else if (state.axes) {
    object.motion = motionBetween(base.axes, {state.axes->frame, state.size ? base.axes.size : state.axes->size});
  }
  object.axes.size = state.size.value_or(object.axes.size);
  return {state.name, std::move(object), route ? route : node.part.route, !state.axes, reshaped};
}

Part PartBuilder::build(Node& node, HeritagePtr& heritage, const Affine& parentFrame) {
  Part& part = node.part;
  Object& object = part.object;
  applyAttributes(node.attributes, dialectOf(node), object);
  for (StateChunk& state : node.states) takeIntoRestSpace(state, object.axes.frame, parentFrame);
  part.route = buildRoute(std::move(node.path), node.shapeFlags);
  if (!part.route && node.mesh.faces.empty())
    part.route = buildRoute({routeAlongEdges(node.mesh.points, node.mesh.edges), std::nullopt}, 0);
  if (!part.route && turboSilver_) part.edges = std::make_shared<std::vector<Edge>>(node.mesh.edges);
  object.onlySurface = node.mesh.points.empty() && !part.route && !node.form;
  object.shape = buildShape(node);

  if (std::max(node.states.size(), node.subgroups.size()) > limits::kStatesAndSubgroups) {
    fail<LimitError>("{}: it is past the limit of {} states or subgroups in one object", node.where,
                     limits::kStatesAndSubgroups);
  }
  addLayersAndStates(node, heritage);

  const auto hasParticles = [&](const ParticleChunk& chunk) { return object.mesh() && (chunk.bits & 15) != 0; };
  if (hasParticles(node.particles)) addParticles(part, node.particles, nullptr);
  for (const Subgroup& subgroup : node.subgroups) {
    if (hasParticles(subgroup.particles)) addParticles(part, subgroup.particles, facesOf(subgroup, object));
  }

  if (!node.subgroups.empty()) {
    std::vector<FaceGroup> groups;
    groups.reserve(node.subgroups.size());
    for (Subgroup& subgroup : node.subgroups) groups.push_back({subgroup.name, std::move(subgroup.faces)});
    part.subgroups = std::make_shared<std::vector<FaceGroup>>(std::move(groups));
  }
  return std::move(part);
}

}  // namespace reimagine::tddd
