#include "image/amiga/anim_writer.h"

#include <cmath>

#include "base/limits.h"
#include "files/byte_writer.h"
#include "image/amiga/anim_delta.h"
#include "image/amiga/ilbm_body.h"

namespace reimagine {

AnimWriter::AnimWriter(AtomicFile& file, const Screen& screen, double framesPerSecond, ColourMode mode,
                       std::vector<Rgba8> palette)
    : file_(file),
      header_(paletteHeader(screen, mode, std::move(palette))),
      jiffiesPerFrame_(std::max(60 / framesPerSecond, 1.0)) {
  if (screen.height > kTallestDelta)
    fail<LimitError>("a height of {} is past the limit of {} rows in an ANIM", screen.height, kTallestDelta);
  append(ByteWriter().text("FORM").u32(0).text("ANIM").bytes());
}

void AnimWriter::add(std::span<const std::uint8_t> values) {
  const Screen& screen = header_.screen;
  Bitplanes planes = Bitplanes::of(values, screen.width, screen.height, header_.planes, screen.width);
  if (frames_ == 0) {
    append(makeAmigaForm("ILBM", header_, packBitplanes(planes), frameHeader()));
    buffers_[1] = planes;
  } else {
    const Bytes delta = iff::makeChunk("DLTA", makeDelta(buffers_[frames_ % 2], planes));
    append(iff::makeChunk("FORM", ByteWriter().text("ILBM").add(frameHeader()).add(delta).bytes()));
  }
  buffers_[frames_++ % 2] = std::move(planes);
}

void AnimWriter::finish() { file_.writeAt(4, ByteWriter().u32(size_ - 8).bytes()); }

Bytes AnimWriter::frameHeader() const {
  const auto jiffiesAt = [this](int frame) { return std::llround(frame * jiffiesPerFrame_); };
  ByteWriter out;
  out.u8(frames_ == 0 ? 0 : 5).u8(0).u16(header_.screen.width).u16(header_.screen.height).u32(0);
  out.u32(jiffiesAt(frames_)).u32(jiffiesAt(frames_ + 1) - jiffiesAt(frames_));
  return iff::makeChunk("ANHD", out.text("", 22).bytes());  // interleave 0 means two buffers; no flags
}

void AnimWriter::append(ByteSpan bytes) {
  size_ += bytes.size();
  if (size_ >= limits::kFileBytes) fail<LimitError>("frame {} takes the ANIM past the limit of 2 GiB", frames_ + 1);
  file_.write(bytes);
}

}  // namespace reimagine
