// Brushes, textures and the face subgroups that they can be held to.
#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

/// The digit of a chunk such as BRS4, if it is `prefix` and a digit from 1 to `latest`; otherwise 0.
int generationOf(const std::string& id, std::string_view prefix, int latest) {
  return id.starts_with(prefix) && id[3] >= '1' && id[3] <= '0' + latest ? id[3] - '0' : 0;
}

std::array<float, 16> readParameters(ByteReader& in) {
  std::array<float, 16> parameters{};
  for (float& parameter : parameters) parameter = readFract(in);
  return parameters;
}

/// Subgroup, state, label and mixing, each added by a later version. `count` says how many of these three steps follow.
void readLaterFields(ByteReader& in, int count, LayerChunk& out) {
  if (count >= 1) out.subgroup = readName(in);
  if (count >= 2) out.tackedState = readName(in);
  if (count >= 3) {
    in.skip(18);
    out.layer.mixing = saturate(readFract(in));
  }
}

Subgroup readSubgroup(ByteReader& in, int generation, Diagnostics& diagnostics) {
  const bool wide = generation == 4;
  const std::size_t count = readNumber(in, wide);
  Subgroup group{readName(in), in.where(), {}, {}};
  group.faces.resize(in.available(count, wide ? 4 : 2, diagnostics));
  for (std::uint32_t& face : group.faces) face = readNumber(in, wide);
  if (generation >= 2 && group.faces.size() == count) {
    group.particles = readParticleSettings(in, generation >= 3);
    if (!in.atEnd()) group.particles.file = readCountedText(in);  // Imagine leaves out an empty name altogether
  }
  return group;
}

}  // namespace

void readBrushDetails(ByteReader& in, int generation, int type, unsigned wrap, const Axes& axes, LayerChunk& out) {
  if (type > static_cast<int>(MapType::kAmbient)) in.damaged(fmt::format("there is no brush type {}", type));
  const auto flag = [wrap](unsigned bit) { return (wrap & bit) != 0; };
  Brush brush{nullptr, static_cast<MapType>(type), flag(1), flag(2), flag(8), flag(16), flag(32), flag(64)};
  out.toChildren = flag(4);
  out.disabled = flag(128);
  out.inOneList = generation >= 4;
  if (generation >= 2) {
    if (const int fullScale = in.u16(); fullScale > 0) brush.fullScale = fromByte(fullScale);
    out.lastInSequence = in.u16();
  }
  readLaterFields(in, generation - 2, out);
  if (generation >= 5) {
    brush.fogLow = readFract(in);
    brush.fogHigh = readFract(in);
  }
  out.layer.source = brush;
  out.layer.frame = axes.frame;
  out.layer.size = axes.size;
}

void readTextureDetails(ByteReader& in, int generation, unsigned flags, const Axes& axes, LayerChunk& out) {
  out.layer.source = Texture{.parameters = readParameters(in)};
  for (std::uint8_t& flag : out.slotFlags) flag = in.u8();
  readLaterFields(in, generation - 1, out);
  out.toChildren = flags & 1;
  out.layer.onLight = flags & 2;
  out.disabled = flags & 4;
  out.inOneList = generation >= 3;
  out.layer.frame = axes.frame;
  out.layer.size = axes.size;
}

bool readLayerChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics) {
  ByteReader& in = chunk.body;
  const int brush = generationOf(chunk.id, "BRS", 5), texture = generationOf(chunk.id, "TXT", 4);
  if (brush > 0 || texture > 0) {
    LayerChunk layer;
    const int type = brush > 0 ? in.u16() : 0;
    const unsigned flags = in.u16();
    const Axes axes = readAxes(in);
    brush > 0 ? readBrushDetails(in, brush, type, flags, axes, layer)
              : readTextureDetails(in, texture, flags, axes, layer);
    layer.file = readCountedText(in);
    node.layers.push_back(std::move(layer));
  } else if (const int group = chunk.id == "FGRP" ? 1 : generationOf(chunk.id, "FGR", 4); group > 0) {
    node.subgroups.push_back(readSubgroup(in, group, diagnostics));
  } else if (chunk.id == "TPAR") {
    node.slots.parameters = readParameters(in);
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::tddd
