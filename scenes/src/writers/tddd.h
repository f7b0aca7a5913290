// Writes FORM TDDD.
#pragma once

#include "model/mesh.h"
#include "scenes/src/writers/fields.h"

namespace reimagine::writers {

enum Dialect { kTurboSilver, kImagine };
enum ShapeCode { kSphere = 0, kStencil = 1, kAxis = 2, kSurface = 4, kGround = 5 };

constexpr Rgba8 grey(int level) {
  const auto byte = static_cast<std::uint8_t>(level);
  return {byte, byte, byte};
}

/// A DESC chunk, its children and its TOBJ.
struct Node {
  std::string name = "OBJECT";
  Dialect dialect = kTurboSilver;
  int shape = kAxis;
  Vec3 position{}, angles{}, size = splat(32);
  Mesh mesh{};  ///< with its own face colours, if it has any

  Rgba8 colour = grey(255), reflect{}, filter{};
  int specular = 0, hardness = 0, roughness = 0, shininess = 0, dither = 255;
  float index = 1;
  bool bright = false, smooth = true, glossy = false;

  int lamp = 0;  ///< the lamp word of SHAP for Turbo Silver, or of SHP2
  Vec3 intensity = splat(255);
  bool shadows = false;  ///< Turbo Silver's flag

  Data more{};  ///< further chunks, which override those above
  Data children{};

  /// Lets a node stand wherever Data is wanted.
  operator Data() const;  // NOLINT(google-explicit-constructor)
};

/// PNTS, EDGE and FACE, or their 32-bit versions. With `sharpCreases`, an EFLG marks the edges of 60 degrees or more.
Data geometry(const Mesh& mesh, bool wide = false, bool sharpCreases = false);
/// Points joined by edges, for a story.
Data polyline(const std::vector<Vec3>& points);

/// The INFO chunk.
struct Globals {
  Vec3 position{}, angles{};
  float focal = 320;
  Rgba8 ambient{}, horizon{}, zenith{};
  int resolveDepth = 8, edgeLevel = 30, skyDither = 0, lens = 0;
  bool fade = false, genlock = false;
  Data more{};
};

/// Each of `trees` becomes an OBJ chunk.
Data objectFile(const std::vector<Data>& trees);
Data cellFile(const Globals& globals, const std::vector<Data>& trees);

Data external(std::string_view file, Vec3 translate = {}, Vec3 angles = {}, Vec3 scale = splat(1));
/// The body of STRY or OSTR.
Data story(std::string_view path, int flags, Vec3 angles = {}, Vec3 scale = {});
/// BRSH, STNC or TXTR.
inline Data slot(std::string_view id, int number, std::string_view file) {
  return chunk(id, words({number}) + padded(file, 80));
}
inline Data parameters(const std::vector<double>& values) { return padded(fracts(values), 64); }

/// TXT1 to TXT4, or BRS1 to BRS5. What a generation lacks is left out.
struct LayerSpec {
  std::string file{};
  std::vector<double> values{};  ///< of a texture
  int type = 0, flags = 0;
  Vec3 position{}, size = splat(32), angles{};
  int fullScale = 255, lastInSequence = 0;
  std::string subgroup{}, state{};
  double mixing = 1, fogLow = 0, fogHigh = 0;
  /// What a texture's module says of its slots, in order: C for the three of a colour, L for a length, N for a number
  /// and U for one that is unused.
  std::string slotKinds{};
};
Data texture(const LayerSpec& spec, int generation = 4);
Data brush(const LayerSpec& spec, int generation = 5);

/// PTHD. Each knot is a position and the angles of its axes.
Data path(const std::vector<std::pair<Vec3, Vec3>>& knots, bool closed);
inline Data cycleCell(int number, const Data& axes) { return chunk("ANID", longs({number}) + axes); }
inline Data stateData(int tag, const Data& body) { return chunk("STDT", words({tag, 0}) + body); }
/// Relative to the parent.
inline Data stateAxes(Vec3 position, Vec3 angles = {}) {
  return stateData(101, tform(position, {}, angles).substr(0, 48));
}
inline Data state(std::string_view name, const Data& data) {
  return chunk("STND", chunk("STID", padded(name) + words({0x1F})) + data);
}

}  // namespace reimagine::writers
