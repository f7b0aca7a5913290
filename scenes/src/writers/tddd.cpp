#include "scenes/src/writers/tddd.h"

#include <unordered_map>

namespace reimagine::writers {
namespace {

constexpr std::size_t kMostInOldChunks = 32767;

Data number(std::size_t value, bool wide) { return (wide ? longs : words)({static_cast<long>(value)}); }

/// The 32-bit chunks have a 2 for their last letter.
Data list(std::string id, bool wide, std::size_t count, const Data& entries) {
  if (wide) id[3] = '2';
  return chunk(id, number(count, wide) + entries);
}

Data colourChunk(std::string_view id, Rgba8 colour) { return chunk(id, bytes({0}) + rgb(colour)); }

Data meshChunks(const Node& node) {
  const std::size_t faces = node.mesh.triangles.size();
  if (faces == 0) return "";
  const bool wide = 3 * faces > 2 * kMostInOldChunks;
  Data colours, reflects, filters;
  for (std::size_t face = 0; face < faces; ++face) {
    colours += rgb(node.mesh.colours.empty() ? node.colour : node.mesh.colours[face]);
    reflects += rgb(node.reflect);
    filters += rgb(node.filter);
  }
  return geometry(node.mesh, wide, node.dialect == kImagine) + list("CLST", wide, faces, colours) +
         list("RLST", wide, faces, reflects) + list("TLST", wide, faces, filters);
}

Data dialectChunks(const Node& n) {
  const long index = std::lround((n.index - 1) * 100);
  if (n.dialect == kImagine) {
    return colourChunk("SPC1", grey(n.specular)) + (n.lamp != 0 ? chunk("INT1", vec(n.intensity)) : "") +
           chunk("PRP2", bytes({n.bright ? 255 : 0, n.hardness, n.roughness, n.shininess, index, 0, n.smooth, 0}));
  }
  return chunk("MTTR", bytes({4, index})) + chunk("SPEC", bytes({n.specular, n.hardness})) +
         (n.lamp != 0 ? chunk("INTS", fracts({n.intensity.x})) : "") +
         chunk("PRP0", bytes({n.dither, n.roughness, n.lamp != 0 ? n.shadows : n.bright, !n.smooth, n.glossy, 0}));
}

Data laterFields(const LayerSpec& spec, int count) {
  return (count >= 1 ? padded(spec.subgroup) : "") + (count >= 2 ? padded(spec.state) : "") +
         (count >= 3 ? padded("") + fracts({spec.mixing}) : "");
}

Data slotFlags(std::string_view kinds) {
  Data flags;
  for (const char kind : kinds)
    flags += kind == 'C' ? bytes({1, 2, 4}) : bytes({kind == 'L' ? 8 : kind == 'U' ? 16 : 0});
  flags.resize(16);
  return flags;
}

Data hierarchies(const std::vector<Data>& trees) {
  Data data;
  for (const Data& tree : trees) data += chunk("OBJ ", tree);
  return data;
}

}  // namespace

Node::operator Data() const {
  const Data head = chunk("NAME", padded(name)) + chunk(dialect == kImagine ? "SHP2" : "SHAP", words({shape, lamp})) +
                    chunk("POSI", vec(position)) + chunk("AXIS", tform({}, {}, angles).substr(12, 36)) +
                    chunk("SIZE", vec(size));
  const Data colours = colourChunk("COLR", colour) + colourChunk("REFL", reflect) + colourChunk("TRAN", filter);
  return chunk("DESC", head + meshChunks(*this) + colours + dialectChunks(*this) + more) + children + chunk("TOBJ");
}

Data geometry(const Mesh& mesh, bool wide, bool sharpCreases) {
  Data points, edges, faces, flags;
  for (const Vec3 point : mesh.points) points += vec(point);
  std::unordered_map<std::uint64_t, std::size_t> edgeNumbers;
  std::vector<Vec3> firstNormals;  // by edge
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    const Triangle& t = mesh.triangles[face];
    const Vec3 normal = unit(mesh.areaNormal(face));
    for (int k = 0; k < 3; ++k) {
      const std::uint64_t low = std::min(t[k], t[(k + 1) % 3]), high = std::max(t[k], t[(k + 1) % 3]);
      const auto [edge, isNew] = edgeNumbers.try_emplace(low << 32 | high, edgeNumbers.size());
      if (isNew) edges += number(low, wide) + number(high, wide);
      // Faces in one plane have opposite normals once both are taken to run the same way along their edge.
      const Vec3 turned = t[k] == low ? normal : -normal;
      if (isNew) firstNormals.push_back(turned);
      flags.resize(firstNormals.size());
      if (sharpCreases && !isNew && dot(turned, firstNormals[edge->second]) > -0.5F) flags[edge->second] = '\x80';
      faces += number(edge->second, wide);
    }
  }
  const bool flagged = flags.find('\x80') != Data::npos;
  return list("PNTS", wide, mesh.points.size(), points) + list("EDGE", wide, edgeNumbers.size(), edges) +
         (flagged ? list("EFLG", wide, flags.size(), flags) : "") + list("FACE", wide, mesh.triangles.size(), faces);
}

Data polyline(const std::vector<Vec3>& points) {
  Data coordinates, edges;
  for (const Vec3 point : points) coordinates += vec(point);
  for (long k = 1; k < std::ssize(points); ++k) edges += words({k - 1, k});
  return list("PNTS", false, points.size(), coordinates) + list("EDGE", false, points.size() - 1, edges);
}

Data objectFile(const std::vector<Data>& trees) { return form("TDDD", hierarchies(trees)); }

Data cellFile(const Globals& g, const std::vector<Data>& trees) {
  const Data info = chunk("OBSV", vec(g.position) + vec(g.angles) + fracts({g.focal})) +
                    colourChunk("AMBI", g.ambient) +
                    chunk("SKYC", bytes({0}) + rgb(g.horizon) + bytes({0}) + rgb(g.zenith)) +
                    chunk("GLB0", bytes({g.edgeLevel, 0, g.skyDither, g.lens, g.fade, 100, g.resolveDepth, g.genlock}));
  return form("TDDD", chunk("INFO", info + g.more) + hierarchies(trees));
}

Data external(std::string_view file, Vec3 translate, Vec3 angles, Vec3 scale) {
  const Affine rows = transposed(rotationZXY(angles));
  return chunk("EXTR", chunk("MTRX", vec(translate) + vec(scale) + vec(rows.x) + vec(rows.y) + vec(rows.z)) +
                           chunk("LOAD", padded(file, 80)));
}

Data story(std::string_view path, int flags, Vec3 angles, Vec3 scale) {
  return padded(path) + vec({}) + vec(angles) + vec(scale) + words({flags});
}

Data texture(const LayerSpec& s, int generation) {
  return chunk("TXT" + std::to_string(generation), words({s.flags}) + tform(s.position, s.size, s.angles) +
                                                       parameters(s.values) + slotFlags(s.slotKinds) +
                                                       laterFields(s, generation - 1) + counted(s.file));
}

Data brush(const LayerSpec& s, int generation) {
  return chunk("BRS" + std::to_string(generation),
               words({s.type, s.flags}) + tform(s.position, s.size, s.angles) +
                   (generation >= 2 ? words({s.fullScale, s.lastInSequence}) : "") + laterFields(s, generation - 2) +
                   (generation >= 5 ? fracts({s.fogLow, s.fogHigh}) : "") + counted(s.file));
}

Data path(const std::vector<std::pair<Vec3, Vec3>>& knots, bool closed) {
  Data data = words({std::ssize(knots)});
  for (std::size_t k = 0; k < knots.size(); ++k) {
    const float onward =
        k + 1 < knots.size() || closed ? length(knots[(k + 1) % knots.size()].first - knots[k].first) : 0;
    data += tform(knots[k].first, {32, onward, 32}, knots[k].second);
  }
  return chunk("PTHD", data);
}

}  // namespace reimagine::writers
