#include "image/amiga/anim_reader.h"

#include <deque>

#include "base/limits.h"
#include "image/amiga/anim_delta.h"
#include "image/amiga/ilbm_body.h"
#include "image/amiga/ilbm_colours.h"

namespace reimagine {
namespace {

/// ANHD.
struct AnimFrameHeader {
  DeltaCoding coding;
  std::uint32_t jiffies = 0;
  std::size_t interleave = 2;  ///< how many frames back the one is that the delta changes
};

AnimFrameHeader readAnimFrameHeader(ByteReader in) {
  AnimFrameHeader frame;
  frame.coding.operation = in.u8();
  in.skip(13);  // an area that only operation 1 uses, and the time since the start
  frame.jiffies = in.u32();
  if (const std::size_t interleave = in.u8(); interleave > 0) frame.interleave = interleave;
  in.skip(1);
  const std::uint32_t flags = in.u32();
  frame.coding.longWords = (flags & 1) != 0;
  frame.coding.toggles = (flags & 2) != 0;
  return frame;
}

class AnimReader : public FrameReader {
 public:
  AnimReader(SourcePtr source, std::string file, Diagnostics& diagnostics)
      : source_(std::move(source)), file_(std::move(file)), diagnostics_(diagnostics) {
    const Bytes start = source_->read(0, kFormHeader);
    ByteReader in(start, file_);
    in.skip(4);
    end_ = std::size_t{in.u32()} + 8;
  }

  std::optional<Picture> next() override {
    std::optional<Picture> picture;
    if (frames_ == 0) {
      picture = readFrame();
      if (!picture) fail<Damage>("{}: the ANIM holds no pictures", file_);
    } else if (!over_) {
      survive(diagnostics_, fmt::format("the animation ends with frame {}", frames_), [&] { picture = readFrame(); });
    }
    over_ = !picture;
    if (picture) ++frames_;
    return picture;
  }

  std::optional<double> framesPerSecond() const override {
    return timed_ > 0 ? std::optional(60.0 * timed_ / static_cast<double>(jiffies_)) : std::nullopt;
  }

 private:
  static constexpr std::size_t kFormHeader = 12;

  std::optional<Picture> readFrame() {
    // The FORM's size may be slightly off, or never have been filled in.
    for (Bytes head; head = source_->read(at_, kFormHeader), at_ + kFormHeader < end_ || startsWith(head, "FORM");) {
      const std::size_t start = at_;
      const auto damaged = [&](const char* cause) { fail<Damage>("{}: chunk at byte {}: {}", file_, start, cause); };
      if (head.size() < 8) damaged("cut short");
      const std::string id(head.begin(), head.begin() + 4), type = iff::formType(head);
      if (!std::ranges::all_of(id, [](char c) { return c >= ' ' && c <= '~'; })) damaged("it has no name");
      const std::size_t size = std::size_t{ByteReader(ByteSpan(head).subspan(4), file_).u32()} + 8;
      if (frames_ > 0 && start + size > source_->size() + 1) damaged("cut short");
      at_ += size + size % 2;
      if (type == "ILBM") return decodeFrame(source_->read(start, std::min(size, source_->size() - start)), start);
      if (!iff::isRemark(id)) diagnostics_.warn("{}: its {} chunk is not read", file_, type.empty() ? id : type);
    }
    return std::nullopt;
  }

  Picture decodeFrame(ByteSpan bytes, std::size_t start) {
    if (frames_ == limits::kFrames) fail<LimitError>("{}: it is past the limit of {} frames", file_, limits::kFrames);
    const std::string name = fmt::format("{}, frame {} (from byte {})", file_, frames_ + 1, start);
    AnimFrameHeader frame;
    std::optional<ByteReader> body, delta;
    ByteReader form = iff::openForm(bytes, name, diagnostics_);
    while (const auto chunk = iff::nextChunk(form, diagnostics_)) {
      if (chunk->id == "ANHD") frame = readAnimFrameHeader(chunk->body);
      if (chunk->id == "BODY") body = chunk->body;
      if (chunk->id == "DLTA") delta = chunk->body;
      if (frames_ > 0) readColourChunk(*chunk, header_, diagnostics_);
    }

    if (frames_ == 0) {
      const AmigaForm first = openAmigaForm(bytes, name, diagnostics_);
      header_ = first.header;
      recent_.push_front(readBitplanes(first, diagnostics_));
      warnIfCoded(recent_.front(), file_, diagnostics_);
    } else if (body && frame.coding.operation == 0) {
      recent_.push_front(readBitplanes({"ILBM", header_, *body}, diagnostics_));
    } else {
      applyChanges(frame, delta ? delta : body);
    }
    if (recent_.size() > kept_) recent_.pop_back();
    jiffies_ += frame.jiffies;
    timed_ += frame.jiffies > 0 ? 1 : 0;
    return paintBitplanes(header_, recent_.front());
  }

  /// Every buffer of a player starts as the first frame.
  void applyChanges(const AnimFrameHeader& frame, const std::optional<ByteReader>& delta) {
    if (frame.interleave > limits::kAnimInterleave) {
      fail<LimitError>("{}: an interleave of {} is past the limit of {}", file_, frame.interleave,
                       limits::kAnimInterleave);
    }
    kept_ = std::max(kept_, frame.interleave);
    Bitplanes planes = recent_[std::min(frame.interleave, recent_.size()) - 1];
    if (delta && !delta->atEnd()) applyDelta(*delta, frame.coding, planes, header_.planes);
    recent_.push_front(std::move(planes));
  }

  SourcePtr source_;
  std::string file_;
  Diagnostics& diagnostics_;
  std::size_t at_ = kFormHeader, end_ = 0;
  AmigaHeader header_;
  std::deque<Bitplanes> recent_;  ///< the latest first
  std::size_t kept_ = 2;
  int frames_ = 0, timed_ = 0;
  std::uint64_t jiffies_ = 0;
  bool over_ = false;
};

}  // namespace

FrameReaderPtr openAnim(SourcePtr source, std::string file, Diagnostics& diagnostics) {
  return std::make_unique<AnimReader>(std::move(source), std::move(file), diagnostics);
}

}  // namespace reimagine
