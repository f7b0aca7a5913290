#include "loader/cad3d/model_3d2.h"

#include <algorithm>

#include "base/limits.h"

namespace reimagine::cad3d {
namespace {

constexpr std::size_t kHeaderSize = 256;
constexpr float kLevels = 7;

template <std::size_t N>
std::array<int, N> readWords(ByteReader& in) {
  std::array<int, N> words{};
  for (int& word : words) word = in.i16();
  return words;
}

/// Lights A, B and C, then the ambient level. Positions are stored Z first, and in whole units.
std::vector<Object> readLights(ByteReader& in, Environment& environment) {
  const auto on = readWords<3>(in), brightness = readWords<3>(in);
  environment.ambient = splat(saturate(in.i16() / kLevels));
  const auto z = readWords<3>(in), y = readWords<3>(in), x = readWords<3>(in);
  std::vector<Object> lights;
  for (int k = 0; k < 3; ++k) {
    if (on[k] == 0) continue;
    Object& light = lights.emplace_back();
    light.name = fmt::format("light {}", "ABC"[k]);
    light.axes.frame.origin = {static_cast<float>(x[k]), static_cast<float>(y[k]), static_cast<float>(z[k])};
    light.lamp = Lamp{.intensity = splat(255 * saturate(brightness[k] / kLevels))};
  }
  return lights;
}

Palette readPalette(ByteReader& in, Diagnostics& diagnostics) {
  const auto words = readWords<16>(in), starts = readWords<16>(in);
  in.skip(2);  // the palette's type only tells the editor how to show it
  const int wire = in.u16() & 15, outline = in.u16() & 15;
  const bool blank = std::all_of(words.begin(), words.end(), [](int word) { return (word & 0x777) == 0; });
  if (blank) diagnostics.warn("{}: the palette is all black; a grey ramp is used instead", in.file());

  Palette palette;
  for (int k = 0; k < 16; ++k) {
    const auto level = [&](int shift) { return static_cast<float>(words[k] >> shift & 7) / kLevels; };
    palette.colours[k] = blank ? splat(static_cast<float>(k) / 15) : Colour{level(8), level(4), level(0)};
    palette.groupStart[k] = std::clamp(blank ? 1 : starts[k], 0, k);
  }
  palette.wire = palette.colours[wire == 0 ? 15 : wire];
  palette.outline = palette.colours[outline];
  return palette;
}

void readFaces(ByteReader& in, Mesh& mesh, const Palette& palette, Diagnostics& diagnostics) {
  const std::size_t claimed = in.u16(), count = in.available(claimed, 8, diagnostics);
  std::size_t broken = 0;
  for (std::size_t k = 0; k < count; ++k) {
    const Triangle face{in.u16(), in.u16(), in.u16()};
    const int edges = in.u8(), entry = palette.groupEnd(in.u8() & 15);  // a face's colour only names its group
    const bool whole = *std::max_element(face.begin(), face.end()) < mesh.points.size();
    broken += whole ? 0 : 1;
    if (!whole) continue;
    mesh.triangles.push_back(face);
    mesh.drawnEdges.push_back((edges >> 2 & 1) | (edges & 2) | (edges << 2 & 4));  // the file has AB in bit 2
    mesh.paletteEntries.push_back(entry);
    mesh.colours.push_back(toRgba8(palette.colours[entry]));
  }
  if (broken > 0)
    diagnostics.warn("{}: {} faces name a vertex that does not exist, and are left out", in.where(), broken);
  if (count < claimed) in.skip(in.left());
}

Object readObject(ByteReader& in, const Palette& palette, Diagnostics& diagnostics) {
  Object object;
  object.name = in.text(9);  // no pad follows, so words can lie at odd offsets
  Mesh mesh;
  mesh.palette = palette;
  object.material.dither = 0;
  for (ByteReader points = in.take(6 * in.u16()); !points.atEnd();) {
    mesh.points.push_back(
        Vec3{static_cast<float>(points.i16()), static_cast<float>(points.i16()), static_cast<float>(points.i16())} /
        100);
  }
  readFaces(in, mesh, palette, diagnostics);
  if (!mesh.triangles.empty()) object.shape = share(std::move(mesh));
  return object;
}

}  // namespace

Scene readModel(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader in(bytes, file);
  ByteReader header = in.take(kHeaderSize);
  header.skip(2);
  const int count = header.u16();

  Scene scene;
  std::vector<Object> lights = readLights(header, scene.environment);
  scene.ambientIsLighting = scene.environment.ambient != Colour{};
  if (lights.empty() && !scene.ambientIsLighting)
    diagnostics.warn("{}: all three lights are off; default lights are used instead", file);
  const Palette palette = readPalette(header, diagnostics);
  Sky& sky = scene.environment.sky;
  sky.horizon = sky.zenith = sky.nadir = palette.colours[0];

  survive(diagnostics, "it and any later objects are left out", [&] {
    for (int k = 1; k <= count; ++k) {
      scene.objects.push_back(readObject(in.call(fmt::format("object {}", k)), palette, diagnostics));
    }
  });
  append(scene.objects, std::move(lights));
  return scene;
}

}  // namespace reimagine::cad3d
