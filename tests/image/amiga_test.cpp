// ILBM, RGBN and RGB8, against hand-made files and against netpbm.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Data header(int width, int height, int planes, int masking = 0, int compression = 0, int transparent = 0) {
  return chunk("BMHD", words({width, height, 0, 0}) + bytes({planes, masking, compression, 0}) + words({transparent}) +
                           bytes({10, 11}) + words({320, 200}));
}

/// One row of up to 16 pixels.
Data planar(const std::vector<int>& values, int planes) {
  Data data;
  for (int plane = 0; plane < planes; ++plane) {
    long bits = 0;
    for (std::size_t x = 0; x < values.size(); ++x) bits |= (values[x] >> plane & 1) << (15 - x);
    data += words({bits});
  }
  return chunk("BODY", data);
}

struct Pictures : Sandbox {
  Picture decode(const char* type, const Data& chunks) { return readAnyPicture(put("picture", form(type, chunks))); }
  Picture byNetpbm(const std::string& file) { return parsePpm(runTool({"ilbmtoppm", "-quiet", file})); }
};

TEST_CASE_METHOD(Pictures, "ILBM with 1 to 8 planes looks up its palette, and 24 planes are red, green and blue") {
  const int planes = GENERATE(range(1, 9)), last = (1 << planes) - 1;
  const Picture picture = decode("ILBM", header(2, 1, planes) + chunk("CMAP", Data(3 * last, '\5') + bytes({1, 2, 3})) +
                                             planar({last, 0}, planes));
  CHECK(picture.pixels == Pixels{{1, 2, 3}, grey(5)});
  CHECK(picture.aspect == PixelAspect{10, 11});
  CHECK(decode("ILBM", header(1, 1, 24) + planar({0x302010}, 24)).pixels[0] == Rgba8{0x10, 0x20, 0x30});
}

TEST_CASE_METHOD(Pictures, "ByteRun1, a mask plane and a transparent colour") {
  const Data palette = chunk("CMAP", bytes({0, 0, 0, 9, 9, 9}));
  const Picture packed =
      decode("ILBM", header(16, 1, 1, 1, 1) + palette + chunk("BODY", bytes({128, 255, 0x80, 1, 0xFF, 0})));
  CHECK(std::array{packed.at(0, 0), packed.at(1, 0), packed.at(8, 0)} ==
        std::array{grey(9), grey(0), Rgba8{9, 9, 9, 0}});
  CHECK(decode("ILBM", header(2, 1, 1, 2, 0, 1) + palette + planar({0, 1}, 1)).pixels == Pixels{grey(0), {9, 9, 9, 0}});
}

// netpbm and ffmpeg disagree on these three. The format's description of the hardware decides.
TEST_CASE_METHOD(Pictures, "HAM6 is 12-bit throughout, and each row starts from colour 0") {
  const Data head =
      header(4, 1, 6) + chunk("CMAP", bytes({0x10, 0x20, 0x30, 0xF0, 0, 0})) + chunk("CAMG", longs({0x800}));
  CHECK(decode("ILBM", head + planar({0x1A, 0x2B, 0x3C, 1}, 6)).pixels ==
        Pixels{{0x11, 0x22, 0xAA}, {0xBB, 0x22, 0xAA}, {0xBB, 0xCC, 0xAA}, {0xFF, 0, 0}});
}

TEST_CASE_METHOD(Pictures, "HAM8 holds the two low bits of the channel that it modifies") {
  const Data head = header(2, 1, 8) + chunk("CMAP", bytes({0, 0, 0, 0x11, 0x22, 0x33})) + chunk("CAMG", longs({0x800}));
  CHECK(decode("ILBM", head + planar({1, 0xBF}, 8)).pixels == Pixels{{0x11, 0x22, 0x33}, {0xFD, 0x22, 0x33}});
}

TEST_CASE_METHOD(Pictures, "Half-brite halves the first 32 colours, whatever the CMAP holds after them") {
  const Data palette = chunk("CMAP", padded(bytes({0, 0, 0, 200, 100, 50}), 96) + Data(96, '\xFF'));
  CHECK(decode("ILBM", header(1, 1, 6) + palette + chunk("CAMG", longs({0x80})) + planar({33}, 6)).pixels[0] ==
        Rgba8{100, 50, 25});
}

TEST_CASE_METHOD(Pictures, "RGBN and RGB8 runs have three kinds of count, and cross rows") {
  const Picture rgbn = decode(
      "RGBN", header(100, 3, 13, 0, 4) +
                  chunk("BODY", words({0x123A, 0x4560}) + bytes({10}) + words({0x7890}) + bytes({0}) + words({288})));
  CHECK(std::array{rgbn.at(1, 0), rgbn.at(11, 0), rgbn.at(99, 2)} ==
        std::array<Rgba8, 3>{{{0x11, 0x22, 0x33}, {0x44, 0x55, 0x66}, {0x77, 0x88, 0x99}}});
  CHECK((rgbn.colourZero[1] && !rgbn.colourZero[2]));
  CHECK(decode("RGB8", header(2, 2, 25, 0, 4) + chunk("BODY", bytes({1, 2, 3, 3, 4, 5, 6, 1}))).pixels ==
        Pixels{{1, 2, 3}, {1, 2, 3}, {1, 2, 3}, {4, 5, 6}});
}

TEST_CASE_METHOD(Pictures, "netpbm reads what we write: 24-bit exactly, HAM8 at 34 dB and HAM6 at 24") {
  const Picture original = renderPath(sourceFile("scenes/balls.cel"), {"--size", "321x200", "--aa", "adaptive"});
  const auto written = [&](const char* name, const char* mode) {
    REQUIRE(run({"convert", path("out.ppm"), path(name), "--mode", mode}).status == 0);
    return byNetpbm(path(name));
  };
  CHECK(largestError(written("a.iff", "24"), original) == 0);
  CHECK(largestError(written("a.rgb8", "24"), original) == 0);
  CHECK(largestError(written("a.rgbn", "24"), original) == 8);
  CHECK(psnr(written("b.ilbm", "ham8"), original) >= 34);
  CHECK(psnr(written("c.iff", "ham6"), original) >= 24);
}

TEST_CASE_METHOD(Pictures,
                 "Every real picture agrees with netpbm or ffmpeg, as far as those two agree with the format") {
  const std::string folder = corpusFile("pictures");
  if (folder.empty()) return;
  for (const Path& file : listFiles(folder, false)) {
    CAPTURE(file);
    const Picture ours = readAnyPicture(file);
    if (file.filename() == "Vogel_Kamera.24") {  // neither reads it; its BODY covers every pixel
      CHECK(run({"convert", file, path("out.ppm"), "--strict"}).status == 0);
      continue;
    }
    // ffmpeg does not scale a 4-bit palette.
    const bool fourBit =
        ours.mode == ColourMode::kIndexed &&
        std::ranges::all_of(std::span(ours.palette).first(std::min<std::size_t>(ours.palette.size(), 32)),
                            [](Rgba8 c) { return c == toTwelveBits(c); });
    const int allowed = ours.mode == ColourMode::kHam6 || fourBit ? 15 : ours.mode == ColourMode::kHam8 ? 3 : 0;
    if (fourBit && ours.palette.size() <= 32)
      CHECK(largestError(ours, parsePpm(runTool({"ilbmtoppm", "-quiet", "-adjustcolors", file}))) == 0);
    const bool rgbn = ours.mode == ColourMode::kTrue12;  // ffmpeg does not scale its four bits up to eight
    const Picture theirs = rgbn ? byNetpbm(file)
                                : parsePpm(runTool({"ffmpeg", "-v", "quiet", "-i", file, "-pix_fmt", "rgb24", "-c:v",
                                                    "ppm", "-f", "image2pipe", "-"}));
    CHECK(largestError(ours, theirs) <= allowed);
  }
}

}  // namespace
}  // namespace reimagine::test
