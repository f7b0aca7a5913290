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
  for (const Rgba8 pixel : picture.pixels) {
    const Colour c = toColour(pixel) * fromByte(pixel.a);
    pixels.push_back({c.x, c.y, c.z, fromByte(pixel.a)});
  }
  return pixels;
}

void writeExr(const Picture& picture, OIIO::ImageOutput& output) {
  const auto pixels = picture.exact.empty() ? premultiplied(picture) : picture.exact;
  check(output.open("picture", describe(picture, picture.hasAlpha() ? 4 : 3, TypeDesc::FLOAT)), output);
  check(output.write_image(TypeDesc::FLOAT, pixels.data(), sizeof(pixels[0])), output);
}

void writeBytes(const Picture& picture, OIIO::ImageOutput& output, float framesPerSecond = 1,
                OIIO::ImageOutput::OpenMode mode = OIIO::ImageOutput::Create) {
  const std::string_view format = output.format_name();
  const bool opaque = format == "jpeg" || format == "gif" || !picture.hasAlpha();
  Pixels pixels = picture.pixels;
  if (opaque) std::transform(pixels.begin(), pixels.end(), pixels.begin(), flattened);
  ImageSpec spec = describe(picture, opaque && format != "gif" ? 3 : 4, TypeDesc::UINT8);
  spec.attribute("oiio:UnassociatedAlpha", 1);
  if (format == "gif") spec.attribute("FramesPerSecond", framesPerSecond);
  if (format == "jpeg") {
    spec.attribute("Compression", "jpeg:95");
    spec.attribute("jpeg:subsampling", "4:4:4");
    // JPEG holds the pixel aspect as two whole densities, which OpenImageIO would otherwise round from 72.
    spec.attribute("XResolution", 72.0F * picture.aspect.x);
    spec.attribute("YResolution", 72.0F * picture.aspect.y);
  }
  check(output.open("picture", spec, mode), output);
  check(output.write_image(TypeDesc::UINT8, pixels.data(), sizeof(Rgba8)), output);
}

class GifEncoder final : public VideoWriter {
 public:
  GifEncoder(double framesPerSecond, std::function<void(ByteSpan)> write) : write_(std::move(write)) {
    // A GIF counts in hundredths of a second, and viewers slow down anything below two.
    rate_ = static_cast<float>(100 / (std::max(std::round(100 / framesPerSecond), 2.0) + 0.25));
  }

  void add(const Picture& frame) override {
    writeBytes(frame, *output_, rate_, mode_);
    // OpenImageIO leaves the header's pixel aspect unset. It counts in 64ths, from 15.
    constexpr std::size_t kAspectByte = 12;
    if (std::exchange(mode_, OIIO::ImageOutput::AppendSubimage) == OIIO::ImageOutput::Create &&
        frame.aspect.ratio() != 1)
      bytes_.at(kAspectByte) = std::clamp(std::lround(frame.aspect.ratio() * 64) - 15, 1L, 255L);
    drain();
  }
  void finish() override {
    check(output_->close(), *output_);
    drain();
  }

 private:
  void drain() {
    write_(bytes_);
    bytes_.clear();
    memory_.seek(0);
  }

  std::function<void(ByteSpan)> write_;
  float rate_;
  Bytes bytes_;
  OIIO::Filesystem::IOVecOutput memory_{bytes_};
  std::unique_ptr<OIIO::ImageOutput> output_ = createOutput("gif", memory_);
  OIIO::ImageOutput::OpenMode mode_ = OIIO::ImageOutput::Create;
};

OIIO::ImageBuf toBuffer(const Picture& picture, int channels) {
  OIIO::ImageBuf buffer(ImageSpec(picture.width, picture.height, channels, TypeDesc::UINT8));
  buffer.set_pixels(buffer.roi(), TypeDesc::UINT8, picture.pixels.data(), sizeof(Rgba8));
  return buffer;
}

class Bridge final : public OiioBridge {
 public:
  std::string version() const override { return OIIO_VERSION_STRING; }

  Picture decode(const std::string& path, const std::string& format, const Allocate& allocate) const override {
    const auto input = openInput(path, format);
    const ImageSpec spec = input->spec();
    const std::string_view name = input->format_name();
    if (spec.depth > 1 || spec.deep || spec.nchannels < 1) throw std::runtime_error("it is not a flat picture");
    Picture picture = allocate(spec.width, spec.height, spec.get_float_attribute("PixelAspectRatio", 1));
    picture.formatHasAlpha = name != "pnm" && name != "jpeg";

    const int channels = std::min(spec.nchannels, 4);
    const bool grey = channels < 3, hasAlpha = channels % 2 == 0;
    const bool straight = spec.get_int_attribute("oiio:UnassociatedAlpha") != 0 || name == "png" || name == "targa";
    std::vector<float> values(picture.pixels.size() * channels);
    check(input->read_image(0, 0, 0, channels, TypeDesc::FLOAT, values.data()), *input);
    for (std::size_t k = 0; k < picture.pixels.size(); ++k) {
      const float* v = &values[k * channels];
      const float alpha = hasAlpha ? v[channels - 1] : 1;
      picture.pixels[k] =
          toRgba8((grey ? splat(v[0]) : Colour{v[0], v[1], v[2]}) / (straight || alpha <= 0 ? 1 : alpha), alpha);
    }
    picture.firstOfSeveral = (name == "gif" || name == "tiff" || name == "openexr") && input->seek_subimage(1, 0);
    input->geterror();
    return picture;
  }

  Bytes encode(const Picture& picture, const std::string& extension) const override {
    Bytes bytes;
    OIIO::Filesystem::IOVecOutput memory(bytes);
    const auto output = createOutput(extension, memory);
    extension == "exr" ? writeExr(picture, *output) : writeBytes(picture, *output);
    check(output->close(), *output);
    return bytes;
  }

  std::unique_ptr<VideoWriter> startGif(double framesPerSecond, std::function<void(ByteSpan)> write) const override {
    return std::make_unique<GifEncoder>(framesPerSecond, std::move(write));
  }

  Metrics measure(const Picture& a, const Picture& b, int channels, int tolerance) const override {
    const float threshold = (static_cast<float>(tolerance) + 0.5F) / 255;
    const auto plain = OIIO::ImageBufAlgo::compare(toBuffer(a, channels), toBuffer(b, channels), threshold, threshold);
    return {std::round(plain.maxerror * 255), plain.meanerror * 255, plain.PSNR, 100.0 * plain.nfail / a.pixels.size()};
  }

  Picture resize(const Picture& picture, int width, int height) const override {
    const OIIO::ROI whole(0, width, 0, height, 0, 1, 0, 4);
    const OIIO::ImageBuf scaled = OIIO::ImageBufAlgo::resize(toBuffer(picture, 4), "", 0, whole);
    Picture out(Screen{width, height});
    check(!scaled.has_error() && scaled.get_pixels(whole, TypeDesc::UINT8, out.pixels.data()), scaled);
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
