// Turns the chunks of a node into a Part: builds its shape, and looks up the names in its layers, particles and states.
#pragma once

#include "loader/tddd/node.h"
#include "loader/tddd/texture_names.h"
#include "model/scene_size.h"

namespace reimagine::tddd {

/// The layers that reach a node from above, in rest space.
struct Heritage {
  std::vector<LayerChunk> layers;
  std::map<std::string, std::vector<LayerChunk>> inStates;  ///< for the states in which they are others
};
using HeritagePtr = std::shared_ptr<const Heritage>;

class PartBuilder {
 public:
  PartBuilder(const Source& source, Library& library, bool turboSilver)
      : source_(source), library_(library), turboSilver_(turboSilver), stateSize_(source.name) {}

  /// `heritage` becomes that of the node's children. `parentFrame` is where the file has its parent's axes.
  Part build(Node& node, HeritagePtr& heritage, const Affine& parentFrame);

  /// Call after the last part.
  void warnAboutTextures() const { textures_.warnAboutUnknown(source_.name, library_.diagnostics()); }

 private:
  using FaceSet = std::shared_ptr<const std::vector<bool>>;

  Dialect dialectOf(const Node& node) const { return {turboSilver_, turboSilver_ && !node.imagine}; }
  Shape buildShape(Node& node);
  Shape buildForm(Node& node);
  FaceSet facesOf(const Subgroup& subgroup, const Object& object);
  /// The chunks that can be rendered, with their files loaded and their frames taken from the object's axes to rest
  /// space.
  std::vector<LayerChunk> placeLayers(std::vector<LayerChunk> chunks, const Node& node, const Affine& axes);
  void addLayers(Object& object, const std::vector<LayerChunk>& inherited, const std::vector<LayerChunk>& own,
                 const Node& node);
  void addParticles(Part& part, const ParticleChunk& chunk, const FaceSet& faces);
  State buildState(const StateChunk& state, const Node& node);
  void addLayersAndStates(Node& node, HeritagePtr& heritage);

  const Source& source_;
  Library& library_;
  bool turboSilver_;
  TextureNames textures_;
  SceneSize stateSize_;
  std::size_t formPoints_ = 0;
  std::map<const Subgroup*, FaceSet> faceSets_;
};

}  // namespace reimagine::tddd
