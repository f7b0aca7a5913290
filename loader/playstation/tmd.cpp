#include "loader/playstation/tmd.h"

#include "loader/playstation/axes.h"
#include "loader/playstation/video_memory.h"
#include "model/scene_size.h"

namespace reimagine::playstation {
namespace {

constexpr std::size_t kTableStart = 12, kTableEntrySize = 28;
constexpr Rgba8 kNeutral{128, 128, 128};

struct TableEntry {
  std::uint32_t vertices, vertexCount, normals, normalCount, primitives, primitiveCount;
};

struct Corner {
  Vec2 texel;
  Rgba8 colour = kNeutral;
  std::uint32_t vertex = 0, normal = 0;
};

struct Polygon {
  enum Flag { kUnlit = 1, kTwoSided = 2, kCornerColours = 4 };
  enum Mode { kSeeThrough = 2, kTextured = 4, kQuad = 8, kSmooth = 0x10 };

  unsigned flag, mode;
  std::array<Corner, 4> corners{};
  unsigned cba = 0, tsb = 0;

  int count() const { return mode & kQuad ? 4 : 3; }
};

Polygon readPolygon(ByteReader in, unsigned flag, unsigned mode) {
  Polygon p{flag, mode};
  const bool lit = !(flag & Polygon::kUnlit), smooth = mode & Polygon::kSmooth, textured = mode & Polygon::kTextured;
  for (int k = 0; textured && k < p.count(); ++k) {
    p.corners[k].texel = {static_cast<float>(in.u8()), static_cast<float>(in.u8())};
    const unsigned extra = in.u16();
    if (k < 2) (k == 0 ? p.cba : p.tsb) = extra;
  }
  const int colours = lit && textured ? 0 : (lit ? (flag & Polygon::kCornerColours) != 0 : smooth) ? p.count() : 1;
  for (int k = 0; colours > 0 && k < p.count(); ++k) {
    p.corners[k].colour = k < colours ? Rgba8{in.u8(), in.u8(), in.u8()} : p.corners[0].colour;
    if (k < colours) in.skip(1);
  }
  for (int k = 0; k < p.count(); ++k) {
    p.corners[k].normal = lit && (smooth || k == 0) ? in.u16() : p.corners[0].normal;
    p.corners[k].vertex = in.u16();
  }
  return p;
}

class TmdReader {
 public:
  TmdReader(ByteSpan bytes, const Source& source, Library& library)
      : file_(bytes, source.name, std::endian::little),
        diagnostics_(library.diagnostics()),
        memory_(source, library),
        budget_(64 * bytes.size()) {}

  std::vector<Object> readObjects() {
    SceneSize size(file_.file());
    std::vector<Object> objects;
    for (const TableEntry& entry : readTable()) {
      Object& object = objects.emplace_back();
      object.name = fmt::format("model {}", objects.size());
      Mesh mesh;
      survive(diagnostics_, "the rest of that model is left out", [&] { readMesh(entry, object.name, mesh); });
      object.shape = share(std::move(mesh));
      size.add(object);
    }
    return objects;
  }

 private:
  std::vector<TableEntry> readTable() {
    ByteReader in = file_;
    in.skip(4);
    const bool absolute = in.u32() & 1;
    const std::size_t claimed = in.u32();
    std::vector<TableEntry> table(in.call("object table").available(claimed, kTableEntrySize, diagnostics_));
    std::uint32_t lowest = ~0U;
    for (TableEntry& entry : table) {
      entry = {in.u32(), in.u32(), in.u32(), in.u32(), in.u32(), in.u32()};
      in.skip(4);  // a scale that Sony's library ignores
      lowest = std::min({lowest, entry.vertices, entry.normals, entry.primitives});
    }
    // A file saved from memory holds addresses. Its lowest is taken to be just after the table.
    const auto shift = static_cast<std::uint32_t>(absolute ? lowest - table.size() * kTableEntrySize : 0);
    for (TableEntry& entry : table) {
      for (std::uint32_t* offset : {&entry.vertices, &entry.normals, &entry.primitives}) *offset -= shift;
    }
    return table;
  }

  ByteReader at(std::size_t offset, const std::string& part) const {
    ByteReader in = file_;
    if (kTableStart + offset > in.left())
      in.damaged(fmt::format("cut short: the {} should start at byte {}, and the file has {} bytes", part,
                             kTableStart + offset, in.left()));
    in.skip(kTableStart + offset);
    return in.call(part);
  }

  /// Models may share their data, but not so often that a small file becomes a huge scene.
  void spend(std::size_t bytes) {
    if (bytes > budget_) fail<LimitError>("{}: its models use the same data past the limit of 64 times", file_.file());
    budget_ -= bytes;
  }

  std::vector<Vec3> readVectors(std::size_t offset, std::size_t count, const std::string& part) {
    if (count == 0) return {};
    ByteReader in = at(offset, part);
    std::vector<Vec3> vectors(in.available(count, 8, diagnostics_));
    spend(8 * vectors.size());
    for (Vec3& vector : vectors) {
      vector = kToWorld.vector(readShorts(in));
      in.skip(2);
    }
    return vectors;
  }

  void readMesh(const TableEntry& entry, const std::string& name, Mesh& mesh) {
    if (entry.primitiveCount == 0) return;
    mesh.points = readVectors(entry.vertices, entry.vertexCount, "vertices of " + name);
    const std::vector<Vec3> normals = readVectors(entry.normals, entry.normalCount, "normals of " + name);
    ByteReader in = at(entry.primitives, "primitives of " + name);
    for (std::uint32_t k = 0; k < entry.primitiveCount; ++k) {
      in.skip(1);
      const unsigned words = in.u8(), flag = in.u8(), mode = in.u8(), kind = mode >> 5;
      const ByteReader payload = in.take(4 * words);
      spend(4 + 4 * words);
      if (kind < 1 || kind > 3) {
        diagnostics_.warn("{}: its primitives of an unknown kind are not rendered", in.file());
      } else if (!(kind == 1 ? addPolygon(readPolygon(payload, flag, mode), normals, mesh)
                             : addMark(payload, mode, mesh))) {
        diagnostics_.warn("{}: some polygons name a vertex or normal that does not exist, and are left out",
                          in.where());
      }
    }
  }

  Mark readSprite(ByteReader& in, unsigned mode) {
    const std::uint32_t vertex = in.u16(), tsb = in.u16();
    const Vec2 texel{static_cast<float>(in.u8()), static_cast<float>(in.u8())};
    const unsigned cba = in.u16();
    const float side = std::array{0.0F, 1.0F, 8.0F, 16.0F}[mode >> 3 & 3];
    const Vec2 size = side > 0 ? Vec2{side, side} : Vec2{static_cast<float>(in.u16()), static_cast<float>(in.u16())};
    constexpr float kTexel = 1.0F / VideoMemory::kPageSide;
    return {{vertex, vertex},
            {{kNeutral, kNeutral}, memory_.page(tsb, cba, texel), static_cast<Blend>(tsb >> 5 & 3)},
            size,
            texel * kTexel,
            (texel + size) * kTexel};
  }

  static Mark readLine(ByteReader& in, unsigned mode) {
    Mark line{};
    for (int end = 0; end < 2; ++end) {
      const bool stored = end == 0 || mode & Polygon::kSmooth;
      line.paint.corners[end] = stored ? Rgba8{in.u8(), in.u8(), in.u8()} : line.paint.corners[0];
      if (stored) in.skip(1);
    }
    line.points = {in.u16(), in.u16()};
    return line;
  }

  bool addMark(ByteReader in, unsigned mode, Mesh& mesh) {
    Mark mark = mode >> 5 == 2 ? readLine(in, mode) : readSprite(in, mode);
    mark.paint.unlit = true;
    mark.paint.seeThrough = mode & Polygon::kSeeThrough;
    if (std::max(mark.points[0], mark.points[1]) >= mesh.points.size()) return false;
    mesh.marks.push_back(std::move(mark));
    return true;
  }

  bool addPolygon(const Polygon& p, const std::vector<Vec3>& normals, Mesh& mesh) {
    const bool unlit = p.flag & Polygon::kUnlit, textured = p.mode & Polygon::kTextured;
    Vec2 middle;
    for (int k = 0; k < p.count(); ++k) {
      if (p.corners[k].vertex >= mesh.points.size() || (!unlit && p.corners[k].normal >= normals.size())) return false;
      middle = middle + p.corners[k].texel * (1.0F / static_cast<float>(p.count()));
    }
    FacePaint paint{{},    textured ? memory_.page(p.tsb, p.cba, middle) : nullptr,
                    {},    (p.mode & Polygon::kSeeThrough) != 0,
                    unlit, !(p.flag & Polygon::kTwoSided)};
    if (textured) paint.blend = static_cast<Blend>(p.tsb >> 5 & 3);

    // A quad is a strip. The front is clockwise, and a Mesh wants it anticlockwise.
    constexpr std::array<std::array<int, 3>, 2> kHalves{{{0, 2, 1}, {1, 2, 3}}};
    for (int half = 0; half < p.count() - 2; ++half) {
      Triangle& triangle = mesh.triangles.emplace_back();
      auto& cornerNormals = mesh.normals.emplace_back();
      auto& uvs = mesh.uvs.emplace_back();
      for (int k = 0; k < 3; ++k) {
        const Corner& corner = p.corners[kHalves[half][k]];
        triangle[k] = corner.vertex;
        cornerNormals[k] = unlit ? Vec3{} : unit(normals[corner.normal]);
        uvs[k] = (corner.texel + Vec2{0.5F, 0.5F}) * (1.0F / VideoMemory::kPageSide);
        paint.corners[k] = corner.colour;
      }
      mesh.paint.push_back(paint);
    }
    return true;
  }

  ByteReader file_;
  Diagnostics& diagnostics_;
  VideoMemory memory_;
  std::size_t budget_;
};

}  // namespace

Scene readTmd(ByteSpan bytes, const Source& source, Library& library) {
  Scene scene;
  scene.objects = TmdReader(bytes, source, library).readObjects();
  scene.environment.ambient = splat(0.5F);  // as in Sony's viewer
  return scene;
}

}  // namespace reimagine::playstation
