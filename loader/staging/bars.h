// The bars of one actor.
#pragma once

#include "loader/library.h"
#include "loader/tddd/fields.h"
#include "model/motion/stage.h"
#include "model/scene_size.h"

namespace reimagine::staging {

/// A bar whose six-byte header has been read.
struct BarChunk {
  const std::string& id;
  ByteReader& in;
  unsigned flags;
  int first, last;
  std::string detail{};  ///< what the bar says, in words

  bool flag(int bit) const { return (flags >> bit & 1) != 0; }

  template <class Content, class Value>
  void addTo(Timeline<Content>& timeline, Value value) const {
    timeline.push_back({first, last, std::move(value)});
  }
};

/// Imagine writes a flag word low byte first. The format's description has it high byte first, and so have the files
/// that follow it. No word defines more than nine flags, so a high byte is 0 or 1, and that tells the two apart.
inline unsigned readFlags(ByteReader& in) {
  const unsigned first = in.u8(), second = in.u8();
  return first <= 1 && second != 0 ? first << 8 | second : second << 8 | first;
}

/// A length byte, the characters, and a pad byte if that makes an odd size.
inline std::string readPaddedText(ByteReader& in) {
  const std::size_t start = in.offset();
  std::string text = tddd::readCountedText(in);
  if ((in.offset() - start) % 2 != 0 && !in.atEnd()) in.skip(1);
  return text;
}

inline int readFrameCount(ByteReader& in) {
  return static_cast<int>(std::min<std::uint32_t>(in.u32(), limits::kFrames));
}

/// Position, alignment, size, link and effect bars. Returns false for any other.
bool readMotionBar(BarChunk& bar, Actor& actor, const Source& source, Library& library);

/// Object, light, axis, camera and globals bars.
class RoleReader {
 public:
  RoleReader(const Source& source, Library& library) : source_(source), library_(library), size_(source.name) {}

  /// Returns false for any other bar.
  bool read(BarChunk& bar, Actor& actor);

 private:
  Role readObject(BarChunk& bar, const Actor& actor);
  Role readGlobals(BarChunk& bar);
  /// Null if the file is missing.
  std::shared_ptr<const Prop> prop(const std::string& file, const std::string& state);

  const Source& source_;
  Library& library_;
  SceneSize size_;  ///< of all the props together
  std::map<std::pair<const tddd::Document*, std::string>, std::shared_ptr<const Prop>> props_;
};

}  // namespace reimagine::staging
