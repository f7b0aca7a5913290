// compare never calls different pictures identical. The files are put together here, from their formats' descriptions.
#include <nlohmann/json.hpp>

#include "image/picture_writer.h"
#include "image/video/video.h"
#include "model/hash.h"
#include "scenes/src/writers/playstation.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Data timesOver(const Data& data, int count) { return count == 0 ? "" : data + timesOver(data, count - 1); }

/// 4 x 4, with a header of 40 bytes and then `more`.
Data bmpOf(int bits, int compression, const Data& more, const Data& pixels, long headerSize = 40, long colours = 0) {
  const long start = 54 + std::ssize(more);
  return "BM" + ints({start + std::ssize(pixels), 0, start, headerSize, 4, 4}) + shorts({1, bits}) +
         ints({compression, std::ssize(pixels), 2835, 2835, colours, 0}) + more + pixels;
}

/// Uncompressed floats, in a display window of 4 x 1. The channels must be in alphabetical order.
Data exrOf(const std::vector<std::pair<const char*, float>>& channels, int left = 0, int width = 4) {
  const auto attribute = [](const Data& name, const Data& type, const Data& value) {
    return name + '\0' + type + '\0' + ints({std::ssize(value)}) + value;
  };
  const auto real = [](float value) { return ints({std::bit_cast<std::int32_t>(value)}); };
  Data list, row;
  for (const auto& [name, value] : channels) {
    list += Data(name) + '\0' + ints({2, 0, 1, 1});
    row += timesOver(real(value), width);
  }
  const Data head = ints({20000630, 2}) + attribute("channels", "chlist", list + '\0') +
                    attribute("compression", "compression", bytes({0})) +
                    attribute("dataWindow", "box2i", ints({left, 0, left + width - 1, 0})) +
                    attribute("displayWindow", "box2i", ints({0, 0, 3, 0})) +
                    attribute("lineOrder", "lineOrder", bytes({0})) + attribute("pixelAspectRatio", "float", real(1)) +
                    attribute("screenWindowCenter", "v2f", ints({0, 0})) +
                    attribute("screenWindowWidth", "float", real(1)) + '\0';
  return head + ints({std::ssize(head) + 8, 0, 0, std::ssize(row)}) + row;
}

Data greyExr(float value, int left = 0, int width = 4) {
  return exrOf({{"B", value}, {"G", value}, {"R", value}}, left, width);
}

struct Precision : Sandbox {
  nlohmann::json compared(const Data& a, const Data& b, const std::string& extension, const Arguments& more = {}) {
    const Outcome outcome =
        run(Arguments{"compare", put("a" + extension, a), put("b" + extension, b), "--json"} + more);
    INFO(outcome.err);
    REQUIRE(outcome.status < 2);
    return nlohmann::json::parse(outcome.out)["pictures"].back();
  }
  bool differ(const Data& a, const Data& b, const std::string& extension, const Arguments& more = {}) {
    return compared(a, b, extension, more)["status"] == "different";
  }
  /// What ffmpeg writes of raw frames of 4 x 4.
  Data byFfmpeg(const Data& raw, const std::string& layout, const std::string& extension) {
    runTool({"ffmpeg", "-v", "error", "-y", "-f", "rawvideo", "-pix_fmt", layout, "-s", "4x4", "-i", put("raw", raw),
             path("made" + extension)});
    return contentsOf(path("made" + extension));
  }
};

TEST_CASE_METHOD(Precision, "A fourth byte that the header does not call alpha hides nothing") {
  const Data red = timesOver(bytes({0, 0, 255, 0}), 16), yellow = timesOver(bytes({0, 255, 255, 0}), 16);
  CHECK(differ(bmpOf(32, 0, "", red), bmpOf(32, 0, "", yellow), ".bmp"));
  const Data targa = bytes({0, 0, 2}) + padded("", 9) + shorts({4, 4}) + bytes({32, 0});
  CHECK(differ(targa + red, targa + yellow, ".tga"));
}

TEST_CASE_METHOD(Precision, "An EXR's range, NaN, data window, depth and glow all count") {
  CHECK(compared(greyExr(9), greyExr(1), ".exr")["max_error"] == 8 * 255);
  CHECK(differ(greyExr(std::nanf("")), greyExr(0), ".exr"));
  CHECK(differ(greyExr(1, 0, 2), greyExr(1, 2, 2), ".exr"));
  CHECK(compared(greyExr(0, 1, 2), greyExr(0), ".exr")["status"] == "same");
  for (const char* fourth : {"A", "Z"}) {
    const auto file = [fourth](float red, float green, float other) {
      std::vector<std::pair<const char*, float>> channels{{"B", 0}, {"G", green}, {"R", red}};
      channels.insert(*fourth == 'A' ? channels.begin() : channels.end(), {fourth, other});
      return exrOf(channels);
    };
    CHECK(differ(file(1, 0, 0), file(0, 1, 0), ".exr"));
    CHECK(differ(file(1, 0, 0), file(1, 0, 0.5F), ".exr"));
  }
  CHECK(readAnyPicture(put("z.exr", exrOf({{"B", 0}, {"G", 0}, {"R", 1}, {"Z", 0}}))).at(0, 0) == Rgba8{255, 0, 0});
}

TEST_CASE_METHOD(Precision, "Sixteen bits, later frames and alpha count") {
  const auto deep = [&](long level) { return byFfmpeg(timesOver(words({level}), 48), "rgb48be", ".png"); };
  CHECK(compared(deep(30000), deep(30100), ".png")["max_error"].get<double>() ==
        Approx(100.0 / 65535 * 255).epsilon(0.001));

  const auto ending = [&](Rgba8 last) {
    return byFfmpeg(timesOver(rgb(grey(0)), 16) + timesOver(rgb(last), 16), "rgb24", ".gif");
  };
  const nlohmann::json second = compared(ending({255, 0, 0}), ending({0, 0, 255}), ".gif");
  CHECK(second["status"] == "different");
  CHECK(second["frame"] == 2);

  const auto black = [&](long alpha) { return byFfmpeg(timesOver(bytes({0, 0, 0, alpha}), 16), "rgba", ".png"); };
  CHECK(differ(black(255), black(0), ".png", {"--max-perceptual", "0"}));
}

TEST_CASE_METHOD(Precision, "Alpha is straight in BMP and SGI, and a BMP's runs are read") {
  const Data masks = padded(ints({0xFF0000, 0xFF00, 0xFF, 0xFF000000}), 68);
  CHECK(readAnyPicture(put("half.bmp", bmpOf(32, 3, masks, timesOver(bytes({20, 50, 100, 128}), 16), 108))).at(0, 0) ==
        Rgba8{100, 50, 20, 128});
  CHECK(readAnyPicture(put("half.sgi", byFfmpeg(timesOver(bytes({100, 50, 20, 128}), 16), "rgba", ".sgi"))).at(0, 0) ==
        Rgba8{100, 50, 20, 128});

  const bool nibbles = GENERATE(false, true), greys = GENERATE(false, true);
  const Data palette = greys ? bytes({85, 85, 85, 0, 255, 255, 255, 0}) : bytes({0, 0, 255, 0, 255, 0, 0, 0});
  const Data row = bytes({2, 0, 2, nibbles ? 0x11 : 1}), runs = timesOver(row + bytes({0, 0}), 3) + row + bytes({0, 1});
  const Picture picture =
      readAnyPicture(put("runs.bmp", bmpOf(nibbles ? 4 : 8, nibbles ? 2 : 1, palette, runs, 40, 2)));
  CHECK(picture.at(1, 0) == (greys ? grey(85) : Rgba8{255, 0, 0}));
  CHECK(picture.at(2, 0) == (greys ? grey(255) : Rgba8{0, 0, 255}));
}

TEST_CASE_METHOD(Precision, "A JPEG is turned as its EXIF says") {
  REQUIRE(run({"convert", put("wide", ilbmFile(16, 8, [](int x, int) { return grey(x < 8 ? 64 : 192); })),
               path("plain.jpg")})
              .status == 0);
  runTool({"ffmpeg", "-v", "error", "-i", path("plain.jpg"), "-map_metadata", "-1", path("bare.jpg")});
  const Data exif = Data("Exif\0\0II*\0", 10) + ints({8}) + shorts({1, 0x112, 3}) + ints({1, 6, 0});
  const Picture turned = readAnyPicture(
      put("turned.jpg", contentsOf(path("bare.jpg")).insert(2, words({0xFFE1, std::ssize(exif) + 2}) + exif)));
  REQUIRE(turned.height == 16);
  CHECK(turned.at(4, 1).g < 80);  // orientation 6 turns it clockwise, which brings the left to the top
}

TEST_CASE_METHOD(Precision, "In every format that we write, one step in any one sample is found") {
  const std::string extension =
      GENERATE(".png", ".tif", ".tga", ".exr", ".ppm", ".iff", ".rgbn", ".rgb8", ".gif", ".anim");
  const bool film = extension == ".gif" || extension == ".anim",
             hasAlpha = extension == ".png" || extension[1] == 't' || extension == ".exr";
  const int step = extension == ".rgbn" ? 17 : 1;
  const auto write = [&](const std::string& name, const std::vector<Picture>& frames) {
    if (!film) return PictureWriter(name).write(frames[0], name);
    Diagnostics diagnostics;
    const auto video = openVideo(name, frames[0].screen(), 10, {}, diagnostics);
    for (const Picture& frame : frames) video->add(frame);
    video->finish();
  };
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    std::uint32_t draws = 0;
    const auto below = [&](std::size_t limit) { return hash(seed, draws++) % limit; };
    const auto level = [&] { return static_cast<std::uint8_t>(below(255 / step) * step); };
    std::vector frames(film ? 3 : 1, Picture({7, 5}));
    for (Picture& frame : frames) {
      for (Rgba8& pixel : frame.pixels)
        pixel = {level(), level(), level(),
                 hasAlpha && seed % 2 == 1 ? static_cast<std::uint8_t>(1 + below(254)) : std::uint8_t{255}};
    }
    write(path("a" + extension), frames);
    Rgba8& pixel = frames[below(frames.size())].pixels[below(35)];
    const auto channel = std::array{&Rgba8::r, &Rgba8::g, &Rgba8::b, &Rgba8::a}[below(pixel.a < 255 ? 4 : 3)];
    pixel.*channel += step;
    write(path("b" + extension), frames);
    CAPTURE(extension, seed);
    CHECK(run({"compare", path("a" + extension), path("b" + extension)}).status == 1);
    CHECK(run({"compare", path("b" + extension), path("b" + extension)}).status == 0);
  }
}

TEST_CASE_METHOD(Precision, "In a lossy format, what is found is what the decoded pictures differ by") {
  const std::string extension = GENERATE(".jpg", ".mp4", ".webm");
  for (const int level : {100, 103}) {
    const std::string flat = put("flat", ilbmFile(16, 16, [level](int, int) { return grey(level); }));
    REQUIRE(run({"convert", flat, path(std::to_string(level) + extension)}).status == 0);
  }
  CHECK(run({"compare", path("100" + extension), path("103" + extension)}).status == 1);
  CHECK(run({"compare", path("100" + extension), path("103" + extension), "--tolerance", "5"}).status == 0);
}

}  // namespace
}  // namespace reimagine::test
