// One DESC chunk while it is being read. Its sub-chunks come in any order, and some defaults depend on the whole file.
#pragma once

#include <map>

#include "loader/tddd/tddd.h"
#include "loader/tddd/texture_names.h"
#include "model/generators/forms.h"

namespace reimagine::tddd {

struct MeshChunks {
  std::vector<Vec3> points;
  std::vector<Edge> edges;
  std::vector<std::array<std::uint32_t, 3>> faces;  ///< edge numbers
  std::vector<std::uint8_t> edgeFlags;
  std::vector<Rgba8> colours, reflects, filters;
  std::map<char, std::string> where;  ///< for messages: Points, Edges, Faces, Colours, Reflects, Transmits, flaGs
};

/// An EXTR chunk.
struct External {
  std::string file;
  Vec3 translate, scale = splat(1);
  Affine rotate;
};

/// A brush or texture whose names have not been looked up yet. Its frame is in the object's own axes.
struct LayerChunk {
  Layer layer;
  std::string file, subgroup, tackedState;
  int lastInSequence = 0;
  SlotFlags slotFlags{};
  bool toChildren = false, disabled = false;
  bool inOneList = false;  ///< from Imagine 3.0, textures no longer go before brushes
};

struct ParticleChunk {
  std::uint32_t bits = 0, seed = 0;
  float size = 0;
  std::string file;
};

struct Subgroup {
  std::string name, where;
  std::vector<std::uint32_t> faces;
  ParticleChunk particles;
};

/// A spline path, and the leg that would close it.
struct PathChunk {
  Route route;
  std::optional<Leg> wayBack;
  bool closed = false;  ///< as far as its knots tell
};

/// Which program's defaults and rules hold for a node. They differ only in a cell that holds Imagine's objects.
struct Dialect {
  bool silverDefaults = false, silverRules = false;
};

/// The attributes of a node or a state.
struct Attributes {
  Material material;
  std::optional<Lamp> lamp;
  std::optional<Colour> colour, intensity;
  int hardness = 0;
  bool smooth = true;
  bool shadeFlag = false;  ///< shadows for a light, bright for anything else
  bool brightBit = false;
  bool dithers = false;  ///< it is from before Imagine 3.3, which turned the dither byte into brightness
};

/// An STND chunk. What it lacks stays as the object has it.
struct StateChunk {
  std::string name, where;
  std::optional<Affine> frame;  ///< relative to the parent
  std::optional<Axes> axes;     ///< instead, as the description has it: in the world, and then so are the points
  std::optional<Vec3> size;
  std::vector<Vec3> points;  ///< in the object's own axes
  std::vector<Rgba8> colours, reflects, filters;
  PathChunk path;
  std::optional<Attributes> attributes;
  std::vector<LayerChunk> layers;
};

struct Node {
  enum ShapeCode { kSphere = 0, kStencil = 1, kAxis = 2, kSurface = 4, kGround = 5 };
  enum ShapeFlag { kIsPath = 0x1000, kIsClosedPath = 0x2000 };

  Part part;
  std::string where;
  std::optional<External> external;

  std::optional<int> shape;
  unsigned shapeFlags = 0;
  PathChunk path;
  MeshChunks mesh;
  Attributes attributes;
  SlotUse slots;
  std::vector<LayerChunk> layers;
  std::vector<Subgroup> subgroups;
  ParticleChunk particles;
  std::vector<StateChunk> states;
  std::optional<Form> form;
  bool turboSilver = false;  ///< it has a chunk that only Turbo Silver wrote
  bool imagine = false;      ///< it has Imagine's shape or properties
};

// Each reads the chunks of one family, and returns false for any other.
bool readMeshChunk(iff::Chunk& chunk, MeshChunks& mesh, Diagnostics& diagnostics);
bool readAttributeChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics);
bool readLayerChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics);
bool readMotionChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics);
bool readGeneratorChunk(iff::Chunk& chunk, Node& node);
bool readStateChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics);

// Records that states share with the chunks above.
/// The OPROPS structure of the given generation, 1 to 3.
Attributes readStateAttributes(ByteReader& in, int generation);
/// What follows a brush's axes and flags in BRS`generation`, up to its file name.
void readBrushDetails(ByteReader& in, int generation, int type, unsigned wrap, const Axes& axes, LayerChunk& out);
/// The same for TXT`generation`.
void readTextureDetails(ByteReader& in, int generation, unsigned flags, const Axes& axes, LayerChunk& out);
/// `count` knots, as PTHD (`generation` 1), PTH2 or PTH3 holds them.
PathChunk readKnots(ByteReader& in, int generation, std::size_t count);
constexpr std::size_t knotSize(int generation) { return 52 + 8 * generation; }
ParticleChunk readParticleSettings(ByteReader& in, bool wide);

/// FORD (`generation` 1), FOR2 or FOR3.
Form readForm(ByteReader& in, int generation);
/// Whether the stored edges fit the order in which `skinned` gives the form's points.
bool joinsNeighbours(const MeshChunks& chunks, const Form& form);

/// The triangles, with the per-face lists that fit them. Damaged faces keep their numbers.
Mesh buildMesh(MeshChunks chunks, const Finish& finish, Dialect dialect, Diagnostics& diagnostics);
/// Null if it has no legs. The flags of the shape word, if there are any, say whether it is closed.
std::shared_ptr<const Route> buildRoute(PathChunk path, unsigned shapeFlags);

void applyAttributes(const Attributes& attributes, Dialect dialect, Object& object);

}  // namespace reimagine::tddd
