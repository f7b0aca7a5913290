// Placement, surface attributes, fog and lights, in both dialects.
#include "loader/tddd/node.h"

namespace reimagine::tddd {
namespace {

float decodeIndex(int byte) { return 1 + static_cast<float>(byte) / 100; }

/// SHAP's lamp word.
void decodeOldLamp(unsigned bits, Attributes& out) {
  out.brightBit = bits & 0x8000;
  if ((bits & 3) == 0) return;
  Lamp& lamp = out.lamp.emplace();
  lamp.falloff = (bits & 3) == 2 ? Lamp::Falloff::kInverse : Lamp::Falloff::kNone;
  lamp.shadows = bits & 4;
  lamp.parallel = (bits & 24) == 8;
  if ((bits & 24) == 8 || (bits & 24) == 16) lamp.beam = Lamp::Beam::kRound;
}

/// The eight bytes of PRP1 or, with `hasBrightness`, PRP2.
void readProperties(ByteReader& in, bool hasBrightness, Attributes& out) {
  Finish& finish = out.material.finish;
  (hasBrightness ? finish.brightness : out.material.dither) = fromByte(in.u8());
  out.hardness = in.u8();
  finish.roughness = fromByte(in.u8());
  finish.shininess = fromByte(in.u8());
  finish.index = decodeIndex(in.u8());
  out.dithers = !hasBrightness;
  in.skip(1);  // quickdraw
  out.smooth = in.u8() & 1;
  out.material.genlock = in.u8() != 0;
}

void readFogShape(ByteReader& in, bool overdriveFirst, Fog& fog) {
  fog.distance = readFract(in);
  const float hotness = readFract(in);
  if (overdriveFirst) fog.overdrive = readFract(in);
  const unsigned type = in.u16();
  fog.falloff = static_cast<Fog::Falloff>(type & 3);
  fog.axis = static_cast<int>(std::min(type >> 2 & 3, 2U));
  fog.hotness = type & 0x80 ? hotness : 0;
}

void readSurface(ByteReader& in, Node& node, Diagnostics& diagnostics) {
  constexpr int kGenlock = 4, kBrush = 5;
  const int type = in.u8(), brush = in.u8();
  if (type != 0 && type != kGenlock && type != kBrush) {
    diagnostics.warn("{}: SURF's surface type {} is not rendered: Impulse never said what it is", in.file(), type);
  }
  node.attributes.material.genlock = type == kGenlock;
  if (type == kBrush) node.slots.brush = brush;
  node.slots.wrap = in.u8();
  node.slots.stencil = in.u8();
  node.slots.texture = in.u8();
}

bool readTurboSilverChunk(const std::string& id, ByteReader& in, Node& node, Diagnostics& diagnostics) {
  Attributes& attributes = node.attributes;
  Finish& finish = attributes.material.finish;
  if (id == "MTTR") {
    constexpr std::array kAirWaterGlassCrystal{1.0F, 1.33F, 1.67F, 2.0F};
    const std::size_t type = in.u8();
    finish.index = type < 4 ? kAirWaterGlassCrystal[type] : decodeIndex(in.u8());
  } else if (id == "SPEC") {
    finish.specular = splat(fromByte(in.u8()));
    attributes.hardness = in.u8();
  } else if (id == "PRP0") {
    attributes.material.dither = fromByte(in.u8());
    finish.roughness = fromByte(in.u8());
    attributes.shadeFlag = in.u8() != 0;
    attributes.smooth = in.u8() == 0;
    finish.gloss = in.u8() != 0 ? 1 : 0;
  } else if (id == "INTS") {
    attributes.intensity = splat(readFract(in));
  } else if (id == "SURF") {
    readSurface(in, node, diagnostics);
  } else {
    return false;
  }
  node.turboSilver = true;
  return true;
}

/// SHP2's lamp word.
void decodeNewLamp(unsigned bits, Attributes& out) {
  out.lamp = decodeLamp(bits);
  out.brightBit = bits & 0x8000;
}

}  // namespace

std::optional<Lamp> decodeLamp(unsigned bits) {
  using enum Lamp::Beam;
  using enum Lamp::Falloff;
  if ((bits & 3) == 0) return std::nullopt;
  return Lamp{.parallel = (bits & 3) == 2,
              .beam = std::array{kAllRound, kRound, kRectangular, kAllRound}[bits >> 2 & 3],
              .falloff = std::array{kNone, kInverse, kControlled, kInverseSquare}[bits >> 5 & 3],
              .shadows = (bits & 0x80) != 0,
              .softShadows = (bits & 0x100) != 0,
              .flares = (bits & 0x10) == 0};
}

Attributes readStateAttributes(ByteReader& in, int generation) {
  Attributes out;
  Finish& finish = out.material.finish;
  readProperties(in, true, out);
  decodeNewLamp(in.u16(), out);
  in.skip(2);
  out.intensity = readVector(in);
  out.material.fog.length = readFract(in);
  out.colour = readColour(in);
  for (Colour* colour : {&finish.reflect, &finish.filter, &finish.specular}) *colour = readColour(in);
  if (generation >= 2) readFogShape(in, false, out.material.fog);
  if (generation >= 3) {
    in.skip(2);
    out.material.fog.overdrive = readFract(in);
    finish.specular = overdriven(finish.specular, readFract(in));
  }
  return out;
}

bool readAttributeChunk(iff::Chunk& chunk, Node& node, Diagnostics& diagnostics) {
  const std::string& id = chunk.id;
  ByteReader& in = chunk.body;
  Object& object = node.part.object;
  Attributes& attributes = node.attributes;
  Finish& finish = attributes.material.finish;
  node.imagine |= id == "SHP2" || id == "PRP1" || id == "PRP2";
  if (id == "NAME") {
    object.name = readName(in);
  } else if (id == "SHAP" || id == "SHP2") {
    const unsigned shape = in.u16();
    node.shape = shape & 0x0FFF;
    node.shapeFlags = shape & 0xF000;
    (id == "SHAP" ? decodeOldLamp : decodeNewLamp)(in.u16(), attributes);
  } else if (id == "POSI") {
    object.axes.frame.origin = readVector(in);
  } else if (id == "AXIS") {
    object.axes.frame = orthonormalised(movedTo(readMatrix(in), object.axes.frame.origin));
  } else if (id == "SIZE") {
    object.axes.size = readVector(in);
  } else if (id == "COLR") {
    attributes.colour = readColour(in);
  } else if (id == "REFL") {
    finish.reflect = readColour(in);
  } else if (id == "TRAN") {
    finish.filter = readColour(in);
  } else if (id == "SPC1" || id == "SPC2") {
    finish.specular = readColour(in);
    if (id == "SPC2") finish.specular = overdriven(finish.specular, readFract(in));
  } else if (id == "PRP1" || id == "PRP2") {
    readProperties(in, id == "PRP2", attributes);
  } else if (id == "INT1") {
    attributes.intensity = readVector(in);
  } else if (id == "FOGL" || id == "FOG2" || id == "FOG3") {
    attributes.material.fog.length = readFract(in);
    if (id != "FOGL") readFogShape(in, id == "FOG3", attributes.material.fog);
  } else {
    return readTurboSilverChunk(id, in, node, diagnostics);
  }
  return true;
}

void applyAttributes(const Attributes& attributes, Dialect dialect, Object& object) {
  object.material = attributes.material;
  object.lamp = attributes.lamp;
  Finish& finish = object.material.finish;
  finish.colour = attributes.colour.value_or(splat(fromByte(dialect.silverDefaults ? 240 : 255)));
  // Imagine 3.2 added 4 to every hardness. Before it, 0 acted as 4.
  const auto hardness = static_cast<float>(attributes.hardness);
  finish.exponent =
      dialect.silverRules ? hardness + 1 : exponentOf(attributes.dithers ? max(hardness - 4, 0) : hardness);
  if (attributes.brightBit || (attributes.shadeFlag && !object.lamp)) finish.brightness = 1;
  if (object.lamp) {
    object.lamp->intensity = attributes.intensity.value_or(splat(dialect.silverDefaults ? 300 : 255));
    object.lamp->passesOwnShape = dialect.silverRules;
    object.lamp->shadows |= attributes.shadeFlag;
  }
}

}  // namespace reimagine::tddd
