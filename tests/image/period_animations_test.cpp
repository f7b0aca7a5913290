// ANIM, FLI and FLC, against hand-made files and against ffmpeg.
#include "image/amiga/anim_writer.h"
#include "image/amiga/ham.h"
#include "model/hash.h"
#include "tests/image/period_support.h"

namespace reimagine::test {
namespace {

struct PeriodAnimations : PeriodFiles {
  static Data animHeader(int operation, int flags = 0, int interleave = 0) {
    return chunk("ANHD", padded(bytes({operation, 0}) + words({32, 4, 0, 0}) + longs({0, 6}) + bytes({interleave, 0}) +
                                    longs({flags}),
                                40));
  }
  /// It starts as 32 x 4 pixels of colour 0.
  static Data animOf(const Data& frames) {
    const Data first = bitmapHeader(32, 4, 2) + animHeader(0) + inks() + chunk("BODY", Data(32, '\0'));
    return form("ANIM", form("ILBM", first) + frames);
  }
  static Data firstPlaneDelta(const Data& codes, const Data& data = "") {
    return chunk("DLTA", padded(longs({64}), 32) + padded(longs({data.empty() ? 0 : 64 + std::ssize(codes)}), 32) +
                             codes + data);
  }
  static Data setsRow(int y) { return firstPlaneDelta(bytes({2, y, 0x81, 255, 0, 0, 0})); }

  static Data flicChunk(long type, Data body) {
    body.resize((body.size() + 1) / 2 * 2);
    return littleWords({6 + std::ssize(body), 0, type}) + body;
  }
  static Data flicFrame(long chunks, const Data& body) {
    return flicChunk(0xF1FA, padded(littleWords({chunks}), 10) + body);
  }
  static Data flicOf(long magic, long count, const Data& frames, long width = 4, long height = 2) {
    return padded(littleWords({128 + std::ssize(frames), 0, magic, count, width, height, 8, 3, 50}), 128) + frames;
  }
};

TEST_CASE_METHOD(PeriodAnimations, "ANIM 5, 7 and 8 skip, repeat and copy down a column") {
  const Data frame =
      GENERATE(animHeader(5) + firstPlaneDelta(bytes({3, 1, 0, 2, 255, 0x81, 0x80, 0, 0, 0})),
               animHeader(7) + firstPlaneDelta(bytes({3, 1, 0, 2, 0x81, 0}), words({0xFF00, 0x8000})),
               animHeader(7, 1) + firstPlaneDelta(bytes({3, 1, 0, 2, 0x81, 0}), longs({0xFF000000, 0x80000000})),
               animHeader(8) + firstPlaneDelta(words({3, 1, 0, 2, 0xFF00, 0x8001, 0x8000, 0})),
               animHeader(8, 1) + firstPlaneDelta(longs({3, 1, 0, 2, 0xFF000000, 0x80000001, 0x80000000})));
  const std::vector<Picture> frames = framesOf(animOf(form("ILBM", frame)));
  REQUIRE(frames.size() == 2);
  CHECK(columnOf(frames[1], 0) == Pixels{kInk0, kInk1, kInk1, kInk1});
  CHECK(columnOf(frames[1], 7) == Pixels{kInk0, kInk1, kInk1, kInk0});
  CHECK(rate == 10);
  CHECK(errorAgainstFfmpeg(frames) == 0);
}

TEST_CASE_METHOD(PeriodAnimations, "An ANIM's delta changes the frame two back, or in a brush toggles the last") {
  const auto last = [&](int flags, int interleave) {
    Data frames;
    for (const int y : {1, 2, 1}) frames += form("ILBM", animHeader(5, flags, interleave) + setsRow(y));
    return columnOf(framesOf(animOf(frames)).at(3), 0);
  };
  CHECK(last(0, 0) == Pixels{kInk0, kInk1, kInk0, kInk0});
  CHECK(last(0, 1) == Pixels{kInk0, kInk1, kInk1, kInk0});
  CHECK(last(2, 1) == Pixels{kInk0, kInk0, kInk1, kInk0});
}

TEST_CASE_METHOD(PeriodAnimations, "An ANIM's new palette holds from its frame on") {
  const std::vector<Picture> frames = framesOf(animOf(
      form("ILBM", animHeader(5) + chunk("CMAP", rgb(kInk3)) + setsRow(1)) + form("ILBM", animHeader(5) + setsRow(2))));
  CHECK(frames.at(0).at(0, 0) == kInk0);
  CHECK(columnOf(frames.at(2), 0) == Pixels{kInk3, kInk3, kInk1, kInk3});
}

TEST_CASE_METHOD(PeriodAnimations, "Damage ends an ANIM with a warning, and another operation is refused by name") {
  const Data frame = form("ILBM", animHeader(5) + setsRow(1)), whole = animOf(frame + frame);
  CHECK(framesOf(whole.substr(0, whole.size() - 20)).size() == 2);
  CHECK_THAT(messages, Contains("cut short; the animation ends with frame 2"));
  CHECK_THROWS_WITH(framesOf(animOf(form("ILBM", animHeader('J') + setsRow(1)))), Contains("ANIM J"));
  CHECK_THROWS_WITH(framesOf(form("ANIM", "")), Contains("no pictures"));
}

TEST_CASE_METHOD(PeriodAnimations, "ffmpeg decodes an ANIM that we write to the frames that went in") {
  const int colours = GENERATE(2, 16, 40, 256);
  const ColourMode mode = colours == 16 ? ColourMode::kHam6 : ColourMode::kIndexed;
  const Screen screen = colours == 2 ? Screen{9, 1100} : Screen{37, 30};
  std::vector<Rgba8> palette(colours);
  for (int k = 0; k < colours; ++k) palette[k] = colours == 16 ? grey(17 * k) : grey(k);

  AtomicFile file(path("a.anim"));
  AnimWriter writer(file, screen, 25, mode, palette);
  std::vector<Picture> frames(10, Picture(screen));
  for (int n = 0; n < 10; ++n) {
    Bytes values;
    for (int y = 0; y < screen.height; ++y) {
      Rgba8 colour = palette[0];
      for (int x = 0; x < screen.width; ++x) {
        // Noise, then more changed rows than a column has runs, then flat frames that do not change.
        const unsigned noise = hash(n, y * screen.width + x) % (mode == ColourMode::kHam6 ? 64 : colours);
        values.push_back(n < 2 || (n == 6 && y % 4 == 0) ? noise : 1);
        frames[n].at(x, y) = colour =
            mode == ColourMode::kHam6 ? ham::decode(values.back(), colour, palette, mode) : palette[values.back()];
      }
    }
    writer.add(values);
  }
  writer.finish();
  file.commit();

  const std::vector<Picture> read = framesOf(contentsOf(path("a.anim")));
  CHECK(messages.empty());
  CHECK(rate == 25);
  CHECK(errorAgainstFfmpeg(frames) == 0);
  CHECK(errorAgainstFfmpeg(read) == 0);
}

TEST_CASE_METHOD(PeriodAnimations, "FLI and FLC have runs, deltas of bytes and of words, copies and black frames") {
  const bool fli = GENERATE(true, false);
  const long full = fli ? 63 : 255;
  const Data colours = flicChunk(fli ? 11 : 4, littleWords({1}) + bytes({1, 3, full, 0, 0, 0, full, 0, 0, 0, full}));
  const Data first = flicFrame(2, colours + flicChunk(15, bytes({1, 4, 1, 2, 2, 2, 254, 3, 1})));
  const Data frames = first + flicFrame(1, flicChunk(12, littleWords({1, 1}) + bytes({2, 0, 1, 3, 1, 254, 2}))) +
                      flicFrame(1, flicChunk(7, littleWords({1, 0xFFFF, 1}) + bytes({0, 254, 1, 3}))) +
                      flicFrame(1, flicChunk(16, bytes({1, 2, 3, 1, 2, 3, 1, 2}))) + flicFrame(1, flicChunk(13, ""));
  const std::vector<Picture> read = framesOf(flicOf(fli ? 0xAF11 : 0xAF12, 5, frames + first));
  REQUIRE(read.size() == 5);
  CHECK(read[1].pixels == Pixels{kInk1, kInk1, kInk1, kInk1, kInk3, kInk2, kInk2, kInk2});
  CHECK(read[4].colourZero == std::vector<bool>(8, true));
  CHECK(rate == Approx(fli ? 1.4 : 20));
  CHECK(errorAgainstFfmpeg(read, 1) == 0);  // it shows the ring frame too

  CHECK(framesOf(flicOf(0xAF12, 2, first)).size() == 1);
  CHECK_THAT(messages, Contains("ends with frame 1"));
  CHECK_THROWS_AS(framesOf(flicOf(0xAF12, 1, first, 16000, 16000)), LimitError);
}

}  // namespace
}  // namespace reimagine::test
