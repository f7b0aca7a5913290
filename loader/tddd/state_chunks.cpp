// States: named versions of an object.
#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

enum Tag {
  kAxes = 101,
  kPoints,
  kOldKnots,
  kSizes,
  kColours,
  kFilters,
  kReflects,
  kProperties1,
  kLayerName,
  kOldBrush,
  kOldTexture,
  kBrush,
  kTexture,
  kProperties2,
  kProperties3,
  kKnots,
};

/// These lists have no count: they fill their chunk.
template <class Entry>
std::vector<Entry> readAll(ByteReader& in, std::size_t size, Entry (*read)(ByteReader&)) {
  std::vector<Entry> list(in.left() / size);
  for (Entry& entry : list) entry = read(in);
  return list;
}

LayerChunk readStateLayer(ByteReader& in, int tag, const std::string& file) {
  LayerChunk layer;
  layer.file = file;
  const Axes axes = readAxes(in);
  const unsigned first = in.u16(), second = in.u16();
  if (tag == kBrush || tag == kOldBrush) {
    readBrushDetails(in, tag == kBrush ? 5 : 4, static_cast<int>(first), second, axes, layer);
  } else {
    readTextureDetails(in, tag == kTexture ? 4 : 3, first, axes, layer);
  }
  return layer;
}

void readStateData(ByteReader& in, StateChunk& state, std::string& layerName, Diagnostics& diagnostics) {
  const int tag = in.u16();
  in.skip(2);
  if (tag == kAxes && in.left() >= kTformSize) {
    state.axes = readAxes(in);
  } else if (tag == kAxes) {
    state.frame = readFrame(in);
  } else if (tag == kSizes) {
    state.size = readVector(in);
  } else if (tag == kPoints) {
    state.points = readAll(in, 12, readVector);
  } else if (tag == kColours || tag == kFilters || tag == kReflects) {
    (tag == kColours ? state.colours : tag == kFilters ? state.filters : state.reflects) = readAll(in, 3, readRgb);
  } else if (tag == kOldKnots || tag == kKnots) {
    const int generation = tag == kKnots ? 3 : 2;
    state.path = readKnots(in, generation, in.left() / knotSize(generation));
  } else if (tag == kProperties1 || tag == kProperties2 || tag == kProperties3) {
    state.attributes = readStateAttributes(in, tag == kProperties1 ? 1 : tag == kProperties2 ? 2 : 3);
  } else if (tag == kLayerName) {
    layerName = readCountedText(in);
  } else if (tag >= kOldBrush && tag <= kTexture) {
    state.layers.push_back(readStateLayer(in, tag, layerName));
  } else {
    diagnostics.warn("{}: state data with tag {} is not known, and is skipped", in.file(), tag);
  }
}

}  // namespace

bool readStateChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics) {
  if (chunk.id != "STND") return false;
  StateChunk& state = node.states.emplace_back();
  state.where = chunk.body.where();
  std::string layerName;
  forEachChunk(chunk.body, diagnostics, [&](iff::Chunk& inner) {
    if (inner.id == "STID") state.name = readName(inner.body);
    if (inner.id == "STDT") readStateData(inner.body, state, layerName, diagnostics);
    return inner.id == "STID" || inner.id == "STDT";
  });
  return true;
}

}  // namespace reimagine::tddd
