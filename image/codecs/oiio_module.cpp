// The only file that includes OpenImageIO. It is built as a module: see oiio_bridge.h.
#include <OpenImageIO/filesystem.h>
#include <OpenImageIO/imagebufalgo.h>
#include <OpenImageIO/imageio.h>

#include "image/codecs/oiio_bridge.h"

namespace reimagine {
namespace {

using OIIO::ImageSpec;
using OIIO::TypeDesc;

template <class Source>
void check(bool succeeded, const Source& source) {
  if (!succeeded) throw std::runtime_error(source.geterror());
}

std::unique_ptr<OIIO::ImageInput> openInput(const std::string& path, const std::string& format) {
  ImageSpec asStored, spec;
  asStored.attribute("oiio:UnassociatedAlpha", 1);
  // Formats that can name other files or run long decoders, such as video, are not among these. Targa has no
  // signature, so it comes last.
  const std::vector<std::string> stills{"webp", "hdr", "dpx", "jpeg2000", "ico", "pnm", "iff", "targa"};
  for (const std::string& name : format.empty() ? stills : std::vector{format}) {
    auto input = OIIO::ImageInput::create(name);
    if (!input) OIIO::geterror();
    if (!input) continue;
    if ((!format.empty() || input->valid_file(path)) && input->open(path, spec, asStored)) return input;
    const std::string error = input->geterror();
    if (!format.empty()) throw std::runtime_error(error);
  }
  throw std::runtime_error("it is in no picture format that Reimagine knows");
}

std::unique_ptr<OIIO::ImageOutput> createOutput(const std::string& extension, OIIO::Filesystem::IOProxy& memory) {
  auto output = OIIO::ImageOutput::create("picture." + extension, &memory);
  if (!output) throw std::runtime_error(OIIO::geterror());
  return output;
}

ImageSpec describe(const Picture& picture, int channels, const TypeDesc& type) {
  ImageSpec spec(picture.width, picture.height, channels, type);
  spec.attribute("PixelAspectRatio", picture.aspect.ratio());
  spec.attribute("DateTime", "1970:01:01 00:00:00");  // or the time of day would change the bytes
  return spec;
}

std::vector<std::array<float, 4>> premultiplied(const Picture& picture) {
  std::vector<std::array<float, 4>> pixels;
  pixels.reserve(picture.pixels.size());
  for (const Rgba8 pixel : picture.pixels) pixels.push_back(toExact(pixel));
  return pixels;
}

void writeExr(const Picture& picture, OIIO::ImageOutput& output) {
  const auto pixels = picture.exact.empty() ? premultiplied(picture) : picture.exact;
  check(output.open("picture", describe(picture, picture.hasAlpha() ? 4 : 3, TypeDesc::FLOAT)), output);
  check(output.write_image(TypeDesc::FLOAT, pixels.data(), sizeof(pixels[0])), output);
}

void writeBytes(const Picture& picture, OIIO::ImageOutput& output) {
  const std::string_view format = output.format_name();
  const bool opaque = format == "jpeg" || !picture.hasAlpha();
  Pixels pixels = picture.pixels;
  if (opaque) std::transform(pixels.begin(), pixels.end(), pixels.begin(), flattened);
  ImageSpec spec = describe(picture, opaque ? 3 : 4, TypeDesc::UINT8);
  spec.attribute("oiio:UnassociatedAlpha", 1);
  if (format == "jpeg") {
    spec.attribute("Compression", "jpeg:95");
    spec.attribute("jpeg:subsampling", "4:4:4");
    // JPEG holds the pixel aspect as two whole densities, which OpenImageIO would otherwise round from 72.
    spec.attribute("XResolution", 72.0F * picture.aspect.x);
    spec.attribute("YResolution", 72.0F * picture.aspect.y);
  }
  check(output.open("picture", spec), output);
  check(output.write_image(TypeDesc::UINT8, pixels.data(), sizeof(Rgba8)), output);
}

/// Which of a file's channels hold red, green, blue and alpha; -1 for none.
std::array<int, 4> colourChannels(const ImageSpec& spec, std::string_view format, bool ignoreAlpha) {
  if (format == "openexr") {
    const int grey = spec.channelindex("Y");
    const auto named = [&](const char* name) { return spec.channelindex(name) >= 0 ? spec.channelindex(name) : grey; };
    const std::array found{named("R"), named("G"), named("B"), spec.channelindex("A")};
    return std::max({found[0], found[1], found[2]}) >= 0 ? found : std::array{0, 0, 0, -1};
  }
  const int colours = spec.nchannels < 3 ? 1 : 3, alpha = spec.nchannels > colours && !ignoreAlpha ? colours : -1;
  return {0, colours / 3, colours / 3 * 2, alpha};
}

/// Where a stored pixel is shown, by its EXIF orientation, in a picture that is stored `width` x `height`.
std::pair<int, int> shownAt(int orientation, int x, int y, int width, int height) {
  const bool backwards = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool upwards = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  const int across = backwards ? width - 1 - x : x, down = upwards ? height - 1 - y : y;
  return orientation >= 5 ? std::pair(down, across) : std::pair(across, down);
}

class PageReader final : public FrameReader {
 public:
  PageReader(std::unique_ptr<OIIO::ImageInput> input, bool ignoreAlpha, OiioBridge::Allocate allocate)
      : input_(std::move(input)),
        format_(input_->format_name()),
        ignoreAlpha_(ignoreAlpha),
        allocate_(std::move(allocate)) {}

  std::optional<Picture> next() override {
    // The further pictures of other formats are layers or thumbnails.
    const bool paged = format_ == "tiff" || format_ == "openexr" || format_ == "webp" || format_ == "ico";
    if (page_ > 0 && !(paged && input_->seek_subimage(page_, 0))) {
      input_->geterror();
      return std::nullopt;
    }
    const ImageSpec spec = input_->spec();
    if (spec.depth > 1 || spec.deep || spec.nchannels < 1) throw std::runtime_error("it is not a flat picture");
    const bool bytes = spec.format == TypeDesc::UINT8 && spec.channelformats.empty();
    Picture picture = bytes ? read<std::uint8_t>(spec, TypeDesc::UINT8, 255) : read<double>(spec, TypeDesc::DOUBLE, 1);
    ++page_;
    return picture;
  }

 private:
  template <class Sample>
  Picture read(const ImageSpec& spec, const TypeDesc& type, double full) {
    // Only EXR's pixels lie in a window of a larger picture, or reach beyond it.
    const OIIO::ROI shown = format_ == "openexr" ? spec.roi_full() : spec.roi();
    const int orientation = std::clamp(spec.get_int_attribute("Orientation", 1), 1, 8);
    const float aspect = spec.get_float_attribute("PixelAspectRatio", 1);
    if (shown != spec.roi() || spec.nchannels > 4) allocate_(spec.width, spec.height * ((spec.nchannels + 3) / 4), 1);
    Picture picture = orientation >= 5 ? allocate_(shown.height(), shown.width(), 1 / aspect)
                                       : allocate_(shown.width(), shown.height(), aspect);
    picture.formatHasAlpha = format_ != "pnm" && format_ != "jpeg";

    std::vector<Sample> values(spec.image_pixels() * spec.nchannels);
    check(input_->read_image(page_, 0, 0, spec.nchannels, type, values.data()), *input_);

    const std::array channels = colourChannels(spec, format_, ignoreAlpha_);
    const bool associates = format_ == "openexr" || format_ == "tiff" || format_ == "webp" || format_ == "psd";
    const bool straight = channels[3] < 0 || !associates || spec.get_int_attribute("oiio:UnassociatedAlpha") != 0;
    const std::array<float, 4> empty{0, 0, 0, channels[3] < 0 ? 1.0F : 0.0F};
    if (sizeof(Sample) > 1 || !straight) picture.exact.assign(picture.pixels.size(), empty);
    std::fill(picture.pixels.begin(), picture.pixels.end(), toRgba8({}, empty[3]));

    std::vector<std::pair<int, std::vector<float>*>> others;
    for (int c = 0; c < spec.nchannels && !ignoreAlpha_; ++c) {
      if (std::count(channels.begin(), channels.end(), c) > 0) continue;
      others.emplace_back(c, &picture.extras["channel " + std::string(spec.channel_name(c))]);
      others.back().second->resize(picture.pixels.size());
    }
    const bool finerThanFloat = spec.format.size() >= 4 && spec.format != TypeDesc::FLOAT;
    std::vector<float>* rest = finerThanFloat ? &picture.extras["lowest bits"] : nullptr;

    const Sample* v = values.data();
    for (int y = spec.y; y < spec.y + spec.height; ++y) {
      for (int x = spec.x; x < spec.x + spec.width; ++x, v += spec.nchannels) {
        const auto value = [&](int c) { return c < 0 ? 0 : static_cast<float>(v[c] / full); };
        for (int c = 0; rest && c < spec.nchannels; ++c) rest->push_back(static_cast<float>(v[c] - value(c)));
        if (!shown.contains(x, y, shown.zbegin)) {
          for (int c = 0; c < spec.nchannels; ++c)
            picture.extras["pixels outside the display window"].push_back(value(c));
          continue;
        }
        const auto [column, row] =
            shownAt(orientation, x - shown.xbegin, y - shown.ybegin, shown.width(), shown.height());
        const std::size_t k = static_cast<std::size_t>(row) * picture.width + column;
        const Colour colour{value(channels[0]), value(channels[1]), value(channels[2])};
        const float alpha = channels[3] < 0 ? 1 : value(channels[3]), weight = straight ? alpha : 1;
        picture.pixels[k] = toRgba8(straight || alpha <= 0 ? colour : colour / alpha, alpha);
        if (!picture.exact.empty()) picture.exact[k] = {colour.x * weight, colour.y * weight, colour.z * weight, alpha};
        for (const auto& [c, list] : others) (*list)[k] = value(c);
      }
    }
    return picture;
  }

  std::unique_ptr<OIIO::ImageInput> input_;
  std::string format_;
  bool ignoreAlpha_;
  OiioBridge::Allocate allocate_;
  int page_ = 0;
};

class Bridge final : public OiioBridge {
 public:
  std::string version() const override { return OIIO_VERSION_STRING; }

  FrameReaderPtr open(const std::string& path, const std::string& format, bool ignoreAlpha,
                      Allocate allocate) const override {
    return std::make_unique<PageReader>(openInput(path, format), ignoreAlpha, std::move(allocate));
  }

  Bytes encode(const Picture& picture, const std::string& extension) const override {
    Bytes bytes;
    OIIO::Filesystem::IOVecOutput memory(bytes);
    const auto output = createOutput(extension, memory);
    extension == "exr" ? writeExr(picture, *output) : writeBytes(picture, *output);
    check(output->close(), *output);
    return bytes;
  }

  Picture resize(const Picture& picture, int width, int height) const override {
    const OIIO::ROI whole(0, width, 0, height, 0, 1, 0, 4);
    const auto resample = [&](const auto& from, auto& to, const TypeDesc& type) {
      OIIO::ImageBuf buffer(ImageSpec(picture.width, picture.height, 4, type));
      buffer.set_pixels(buffer.roi(), type, from.data());
      const OIIO::ImageBuf scaled = OIIO::ImageBufAlgo::resize(buffer, "", 0, whole);
      to.resize(whole.npixels());
      check(!scaled.has_error() && scaled.get_pixels(whole, type, to.data()), scaled);
    };
    Picture out(Screen{width, height});
    resample(picture.pixels, out.pixels, TypeDesc::UINT8);
    if (!picture.exact.empty()) resample(picture.exact, out.exact, TypeDesc::FLOAT);
    return out;
  }
};

}  // namespace
}  // namespace reimagine

extern "C" __attribute__((visibility("default"))) const reimagine::OiioBridge* reimagineOiioBridge(int threads) {
  OIIO::attribute("threads", threads);
  OIIO::attribute("exr_threads", threads > 1 ? threads : -1);  // -1 is none but the caller's
  static const reimagine::Bridge bridge;
  return &bridge;
}

// Debian 12's OpenImageIO pulls in log4cplus for OpenVDB, which is never used here. Merely loading that starts four
// threads, whatever --threads says, unless this function of its own is found here first.
namespace log4cplus {
__attribute__((visibility("default"))) void initializeLog4cplus() {}
}  // namespace log4cplus
