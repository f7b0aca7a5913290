// The brushes and textures of a part and of its states: their files, their faces, and how they reach its children.
#include "base/text.h"
#include "loader/tddd/part_builder.h"

namespace reimagine::tddd {
namespace {

template <class Named>
const Named* findNamed(const std::vector<Named>& list, const std::string& name) {
  const auto found = std::find_if(list.begin(), list.end(),
                                  [&](const Named& entry) { return foldCase(entry.name) == foldCase(name); });
  return found == list.end() ? nullptr : &*found;
}

}  // namespace

PartBuilder::FaceSet PartBuilder::facesOf(const Subgroup& subgroup, const Object& object) {
  FaceSet& known = faceSets_[&subgroup];
  if (known) return known;
  std::vector<bool> faces(object.mesh()->triangles.size());
  for (const std::uint32_t face : subgroup.faces) {
    if (face < faces.size()) {
      faces[face] = true;
    } else {
      library_.diagnostics().warn("{}: subgroup \"{}\" names faces that do not exist", subgroup.where, subgroup.name);
    }
  }
  return known = std::make_shared<std::vector<bool>>(std::move(faces));
}

std::vector<LayerChunk> PartBuilder::placeLayers(std::vector<LayerChunk> chunks, const Node& node, const Affine& axes) {
  const Object& object = node.part.object;
  std::vector<LayerChunk> placed;
  for (LayerChunk& chunk : chunks) {
    Layer& layer = chunk.layer;
    if (chunk.disabled) continue;
    if (auto* brush = std::get_if<Brush>(&layer.source)) {
      brush->reel = library_.reel(chunk.file, chunk.lastInSequence, "brush", source_, ColourZero::kPreference);
      if (!brush->reel) continue;
    } else if (!textures_.identify(chunk.file, chunk.slotFlags, object.name, std::get<Texture>(layer.source))) {
      continue;
    }
    const StateChunk* tack = chunk.tackedState.empty() ? nullptr : findNamed(node.states, chunk.tackedState);
    if (!tack && !chunk.tackedState.empty()) {
      library_.diagnostics().warn("{}: \"{}\" has no state \"{}\" to tack {} to", source_.name, object.name,
                                  chunk.tackedState, chunk.file);
    }
    Affine home = axes;
    if (tack && object.mesh()) {
      const bool reshapes = tack->points.size() == object.mesh()->points.size();
      layer.tackedPoints = std::make_shared<std::vector<Vec3>>(reshapes ? tack->points : object.mesh()->points);
      home = (reshapes && tack->axes ? *tack->axes : object.axes).frame;
    }
    layer.frame = home * layer.frame;
    placed.push_back(std::move(chunk));
  }
  return placed;
}

/// In the order of the file, except that before Imagine 3.0 textures go before brushes. Chosen: inherited ones first.
void PartBuilder::addLayers(Object& object, const std::vector<LayerChunk>& inherited,
                            const std::vector<LayerChunk>& own, const Node& node) {
  Material& material = object.material;
  if (inherited.size() + own.size() > limits::kLayers) {
    fail<LimitError>("{}: it is past the limit of {} brushes and textures on one object", node.where, limits::kLayers);
  }
  material.layers.clear();
  bool oneList = false;
  for (const auto* chunks : {&inherited, &own}) {
    for (const LayerChunk& chunk : *chunks) {
      Layer layer = chunk.layer;
      if (const Subgroup* subgroup =
              object.mesh() && !chunk.subgroup.empty() ? findNamed(node.subgroups, chunk.subgroup) : nullptr) {
        layer.faces = facesOf(*subgroup, object);
      } else if (!chunk.subgroup.empty()) {
        if (chunks == &own && !chunk.toChildren) {
          library_.diagnostics().warn("{}: \"{}\" has no subgroup \"{}\", so {} covers nothing", source_.name,
                                      object.name, chunk.subgroup, chunk.file);
        }
        continue;
      }
      oneList |= chunk.inOneList;
      material.layers.push_back(std::move(layer));
    }
  }
  if (oneList) return;
  std::stable_partition(material.layers.begin(), material.layers.end(),
                        [](const Layer& l) { return std::holds_alternative<Texture>(l.source); });
}

/// A node also takes on each state in which other layers reach it from above.
void PartBuilder::addLayersAndStates(Node& node, HeritagePtr& heritage) {
  const auto dress = [&](Object& object, const std::vector<LayerChunk>& chunks, std::vector<LayerChunk> inherited) {
    const std::vector<LayerChunk> own = placeLayers(chunks, node, object.axes.frame);
    addLayers(object, inherited, own, node);
    for (LayerChunk chunk : own) {
      chunk.layer.tackedPoints = nullptr;  // a child has other points
      if (chunk.toChildren) inherited.push_back(std::move(chunk));
    }
    return inherited;
  };
  Heritage passedOn{dress(node.part.object, node.layers, heritage->layers), {}};

  stateSize_.addObjects(heritage->inStates.size());
  for (const auto& [name, layers] : heritage->inStates) {
    if (!findNamed(node.states, name)) node.states.emplace_back().name = name;
  }
  for (const StateChunk& chunk : node.states) {
    State state = buildState(chunk, node);
    const bool inherits = heritage->inStates.contains(chunk.name);
    std::vector<LayerChunk> layers = dress(state.object, chunk.layers.empty() ? node.layers : chunk.layers,
                                           inherits ? heritage->inStates.at(chunk.name) : heritage->layers);
    if ((inherits || !chunk.layers.empty()) && layers.size() + passedOn.layers.size() > 0)
      passedOn.inStates.emplace(chunk.name, std::move(layers));
    node.part.states.push_back(std::make_shared<State>(std::move(state)));
  }
  if (!node.layers.empty() || !node.states.empty()) heritage = std::make_shared<Heritage>(std::move(passedOn));
}

}  // namespace reimagine::tddd
