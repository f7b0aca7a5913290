// Points, edges, faces and the per-face lists, in their 16- and 32-bit chunks.
#include <algorithm>

#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

constexpr std::uint8_t kSharpEdge = 0x80;

/// The distinct points of a face's three edges, in rising order, since a face's winding means nothing.
/// Nothing if an edge or point does not exist or the edges do not close; kNoTriangle if they span no triangle.
std::optional<Triangle> cornersOf(const std::array<std::uint32_t, 3>& face, const MeshChunks& chunks) {
  Triangle corners{};
  std::size_t found = 0;
  for (const std::uint32_t edge : face) {
    if (edge >= chunks.edges.size()) return std::nullopt;
    for (const std::uint32_t point : chunks.edges[edge]) {
      if (std::find(corners.begin(), corners.begin() + found, point) != corners.begin() + found) continue;
      if (point >= chunks.points.size() || found == 3) return std::nullopt;
      corners[found++] = point;
    }
  }
  if (found < 3) return kNoTriangle;
  const auto [low, high] = std::minmax({corners[0], corners[1], corners[2]});
  return Triangle{low, corners[0] ^ corners[1] ^ corners[2] ^ low ^ high, high};
}

EdgeBits sharpEdgesOf(const std::array<std::uint32_t, 3>& face, const Triangle& corners, const MeshChunks& chunks) {
  EdgeBits bits = 0;
  for (const std::uint32_t edge : face) {
    if (edge >= std::min(chunks.edgeFlags.size(), chunks.edges.size()) || !(chunks.edgeFlags[edge] & kSharpEdge))
      continue;
    const auto [from, to] = chunks.edges[edge];
    for (int k = 0; k < 3; ++k) {
      if (std::minmax(from, to) == std::minmax(corners[k], corners[(k + 1) % 3])) bits |= 1 << k;
    }
  }
  return bits;
}

/// Imagine smooths across every edge that faces share, however steep. Faces that meet on two separate edges between
/// the same points share neither.
void flagUnsharedEdges(MeshChunks& chunks) {
  std::vector<std::uint8_t> uses(chunks.edges.size());
  for (const auto& face : chunks.faces) {
    for (const std::uint32_t edge : face) {
      if (edge < uses.size() && uses[edge] < 2) ++uses[edge];
    }
  }
  chunks.edgeFlags.resize(uses.size());
  for (std::size_t edge = 0; edge < uses.size(); ++edge) chunks.edgeFlags[edge] |= uses[edge] == 1 ? kSharpEdge : 0;
}

}  // namespace

bool readMeshChunk(iff::Chunk& chunk, MeshChunks& mesh, Diagnostics& diagnostics) {
  const bool wide = chunk.id[3] == '2';
  const std::size_t index = wide ? 4 : 2;
  const auto number = [wide](ByteReader& in) { return readNumber(in, wide); };
  const auto read = [&](std::string_view id, char key, auto& list, std::size_t size, auto readEntry) {
    if (wide ? chunk.id.compare(0, 3, id, 0, 3) != 0 : chunk.id != id) return false;
    mesh.where[key] = chunk.body.where();
    list = readList(chunk.body, wide, size, diagnostics, readEntry);
    return true;
  };
  return read("PNTS", 'P', mesh.points, 12, readVector) ||
         read("EDGE", 'E', mesh.edges, 2 * index,
              [&](ByteReader& in) {
                return std::array{number(in), number(in)};
              }) ||
         read("FACE", 'F', mesh.faces, 3 * index,
              [&](ByteReader& in) {
                return std::array{number(in), number(in), number(in)};
              }) ||
         read("EFLG", 'G', mesh.edgeFlags, 1, [](ByteReader& in) { return in.u8(); }) ||
         read("CLST", 'C', mesh.colours, 3, readRgb) || read("RLST", 'R', mesh.reflects, 3, readRgb) ||
         read("TLST", 'T', mesh.filters, 3, readRgb);
}

Mesh buildMesh(MeshChunks chunks, const Finish& finish, Dialect dialect, Diagnostics& diagnostics) {
  if (!chunks.edgeFlags.empty() && chunks.edgeFlags.size() != chunks.edges.size()) {
    diagnostics.warn("{}: {} flags for {} edges", chunks.where['G'], chunks.edgeFlags.size(), chunks.edges.size());
  }
  if (!dialect.silverRules) flagUnsharedEdges(chunks);
  Mesh mesh;
  mesh.triangles.reserve(chunks.faces.size());
  std::size_t broken = 0;
  for (const auto& face : chunks.faces) {
    const std::optional<Triangle> corners = cornersOf(face, chunks);
    broken += corners ? 0 : 1;
    mesh.triangles.push_back(corners.value_or(kNoTriangle));
    if (!chunks.edgeFlags.empty()) mesh.sharpEdges.push_back(sharpEdgesOf(face, mesh.triangles.back(), chunks));
  }
  if (broken > 0) {
    diagnostics.warn(
        "{}: {} of {} faces name an edge or point that is out of range, or edges that form no triangle; "
        "they are left out",
        chunks.where['F'], broken, chunks.faces.size());
  }

  const auto fitted = [&](std::vector<Rgba8>& list, char key, Colour fallback) {
    if (!list.empty() && list.size() != chunks.faces.size()) {
      diagnostics.warn("{}: {} colours for {} faces; faces without one get the object's", chunks.where[key],
                       list.size(), chunks.faces.size());
      list.resize(chunks.faces.size(), toRgba8(fallback));
    }
    return std::move(list);
  };
  mesh.colours = fitted(chunks.colours, 'C', finish.colour);
  mesh.reflects = fitted(chunks.reflects, 'R', finish.reflect);
  mesh.filters = fitted(chunks.filters, 'T', finish.filter);
  mesh.points = std::move(chunks.points);
  return mesh;
}

}  // namespace reimagine::tddd
