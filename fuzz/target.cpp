// A libFuzzer target, built once for each reader. REIMAGINE_READER names it. An Error is a proper end; anything else is
// a fault. Whatever loads is also posed, exported and traced, since a bad value often does its harm only there.
#include <tbb/global_control.h>

#include "base/text.h"
#include "exporter/pov.h"
#include "files/output.h"
#include "image/picture_formats.h"
#include "image/picture_reader.h"
#include "loader/identify.h"
#include "loader/load.h"
#include "model/framing.h"
#include "model/hash.h"
#include "tracer/renderer.h"

namespace reimagine {
namespace {

constexpr std::string_view kReader = REIMAGINE_READER;

std::string readerOf(ByteSpan bytes) {
  constexpr std::array kByFormat{"", "tddd", "istg", "3d2", "tmd", "tod", "tim"};
  const Format format = identify(bytes);
  const std::string picture = foldCase(pictureFormat(bytes));
  return format == Format::kOther ? picture.substr(picture.rfind(' ') + 1) : kByFormat[static_cast<int>(format)];
}

/// The file's length picks among the options, so that a fault repeats.
void play(const Animation& animation, std::size_t length, Diagnostics& diagnostics) {
  static Renderer renderer;
  const Settings settings{.screen = {4, 4},
                          .samplesPerSide = 1,
                          .look = length % 3 == 0 ? Look::kPeriod : Look::kClean,
                          .drawing = length % 5 == 0 ? Drawing::kOutline : Drawing::kSolid};
  animation.pose(animation.last());
  const Scene scene = framed(still(animation.pose(animation.first + animation.count / 2)), settings.screen).pose(1);
  render(*renderer.prepare(scene, settings));
  if (length % 7 == 0) pov::write(scene, settings.screen, diagnostics);
}

/// To its end, or as far as keeps one input quick.
void readFrames(FrameReader& reader) {
  constexpr std::size_t kMostFrames = 200, kMostPixels = 1 << 22;
  for (std::size_t frames = 0, pixels = 0; frames < kMostFrames && pixels < kMostPixels; ++frames) {
    const std::optional<Picture> picture = reader.next();
    reader.framesPerSecond();
    if (!picture) return;
    pixels += picture->pixels.size();
  }
}

void feed(ByteSpan bytes) {
  // References lead into the samples, and to the seeds that hold TIMs.
  static FileFinder finder({.assets = {"tims"}});
  const Source source{"input", REIMAGINE_SAMPLES};
  Diagnostics diagnostics;
  Library library(finder, diagnostics);
  if (const PictureFormat* format = formatByContent(bytes); format && format->open)
    return readFrames(*format->open(sourceOf(Bytes(bytes.begin(), bytes.end())), source.name, diagnostics));
  if (decodePeriodPicture(bytes, source.name, diagnostics)) return;
  LoadRequest request{.frameCount = 3};
  if (kReader == "tod") {
    writeFile("input.tod", bytes);
    request = {.inputs = {source.sceneFolder / "windmill.3d2"}, .tods = {"input.tod"}};
    return play(load(request, library).animation, bytes.size(), diagnostics);
  }
  const Loaded loaded = loadBytes(bytes, source, request, library);
  play(loaded.animation, bytes.size(), diagnostics);
  if (loaded.states.empty()) return;
  request.state = loaded.states.front();
  play(loadBytes(bytes, source, request, library).animation, bytes.size(), diagnostics);
}

}  // namespace
}  // namespace reimagine

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const tbb::global_control kOneThread(tbb::global_control::max_allowed_parallelism, 1);
  try {
    if (reimagine::readerOf({data, size}) == reimagine::kReader) reimagine::feed({data, size});
  } catch (const reimagine::Error&) {
    return 0;
  }
  return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

/// Most of libFuzzer's own mutations shift bytes, which only breaks the chunks. Half of these keep all in its place,
/// and put an extreme value into some field.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed) {
  using reimagine::hash;
  constexpr std::array<std::uint32_t, 8> kExtremes{0, 1, 0x10000, 0xFFFF0000, 0x7FFF0000, 0x7FFFFFFF, 0x80000000, ~0U};
  if (size < 8 || hash(seed, 0) % 2 == 0) return LLVMFuzzerMutate(data, size, most);
  const std::uint32_t value = kExtremes[hash(seed, 1) % kExtremes.size()];
  const std::size_t at = hash(seed, 2) % (size / 2 - 1) * 2;
  const bool bigEndian = data[0] == 'F' || data[0] == 0x3D;
  for (int k = 0; k < 4; ++k) data[at + k] = value >> 8 * (bigEndian ? 3 - k : k);
  return size;
}
