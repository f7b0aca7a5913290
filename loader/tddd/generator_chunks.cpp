// Objects whose geometry is made at render time: particles, blobs, forms and bones.
#include "loader/tddd/node.h"

namespace reimagine::tddd {

/// Imagine keeps a 16-bit type and a 16-bit seed, which the description calls one 32-bit type.
ParticleChunk readParticleSettings(ByteReader& in, bool wide) {
  const std::uint32_t first = in.u16(), second = wide ? in.u16() : 0;
  return {first != 0 ? first : second, first != 0 ? second : 0, readFract(in), ""};
}

bool readGeneratorChunk(iff::Chunk& chunk, Node& node) {
  ByteReader& in = chunk.body;
  if (chunk.id == "PART" || chunk.id == "PAR2") {
    const ParticleChunk settings = readParticleSettings(in, chunk.id == "PAR2");
    node.particles = {settings.bits, settings.seed, settings.size, node.particles.file};
  } else if (chunk.id == "PTFN") {
    node.particles.file = readCountedText(in);
  } else if (chunk.id == "BLB2") {
    const float strength = readFract(in);
    in.skip(4);  // a threshold that Imagine ignores
    node.part.blob = Blob{strength, in.u16()};
  } else if (chunk.id == "FORD" || chunk.id == "FOR2" || chunk.id == "FOR3") {
    node.form = readForm(in, chunk.id == "FORD" ? 1 : chunk.id[3] - '0');
  } else if (chunk.id == "BBSG" || chunk.id == "SBSG") {
    Bone& bone = node.part.bone ? *node.part.bone : node.part.bone.emplace();
    (chunk.id == "BBSG" ? bone.big : bone.small) = readName(in);
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::tddd
