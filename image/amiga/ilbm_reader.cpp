#include <utility>

#include "image/amiga/amiga_header.h"
#include "image/amiga/ham.h"
#include "image/amiga/ilbm.h"

namespace reimagine {
namespace {

/// ByteRun1, until there are `size` bytes or the body ends. Runs may cross rows.
Bytes unpack(ByteReader in, std::size_t size) {
  constexpr int kNothing = 128;
  Bytes out;
  while (out.size() < size && in.left() >= 2) {
    const std::size_t code = in.u8();
    if (code < kNothing) {
      const ByteSpan literal = in.bytes(std::min(code + 1, in.left()));
      out.insert(out.end(), literal.begin(), literal.end());
    } else if (code > kNothing) {
      out.insert(out.end(), 257 - code, in.u8());
    }
  }
  return out;
}

/// Turns the values of pixels into colours.
class Colouring {
 public:
  explicit Colouring(const AmigaHeader& header) : palette_(header.palette), planes_(header.planes) {
    // Without a CAMG, six planes and no more than 16 colours can only be HAM, and 32 colours only half-brite.
    const bool sixPlanes = planes_ == 6 && !palette_.empty();
    const std::uint32_t guess = !sixPlanes || palette_.size() > 32 ? 0
                                : palette_.size() > 16             ? AmigaHeader::kHalfBrite
                                                                   : AmigaHeader::kHam;
    const std::uint32_t viewMode = header.viewMode.value_or(guess);
    if (planes_ > 8) {
      mode_ = ColourMode::kTrue24;
    } else if ((viewMode & AmigaHeader::kHam) && planes_ >= 5) {
      mode_ = planes_ > 6 ? ColourMode::kHam8 : ColourMode::kHam6;
    }
    if (palette_.empty() && planes_ <= 8) makeGreys();
    palette_.resize(256);
    if (mode_ == ColourMode::kHam6) restoreLowNibbles();
    if (mode_ == ColourMode::kIndexed && planes_ == 6 && (viewMode & AmigaHeader::kHalfBrite)) addHalfBrite();
  }

  ColourMode mode() const { return mode_; }
  /// What HAM holds at the start of a row.
  Rgba8 border() const { return palette_[0]; }

  Rgba8 operator()(std::uint32_t value, Rgba8 left) const {
    if (mode_ == ColourMode::kIndexed) return palette_[value];
    if (mode_ != ColourMode::kTrue24) return ham::decode(value, left, palette_, mode_);
    const auto byte = [value](int k) { return static_cast<std::uint8_t>(value >> 8 * k); };
    return {byte(0), byte(1), byte(2), planes_ == 32 ? byte(3) : std::uint8_t{255}};
  }

 private:
  void makeGreys() {
    const int count = mode_ == ColourMode::kIndexed ? 1 << planes_ : 1 << ham::dataBits(mode_);
    for (int k = 0; k < count; ++k)
      palette_.push_back(toRgba8(splat(static_cast<float>(k) / static_cast<float>(count - 1))));
  }

  /// Old programs stored 4-bit colours as $F0, which would not match the $FF of a modified channel.
  void restoreLowNibbles() {
    if (std::any_of(palette_.begin(), palette_.end(), [](Rgba8 c) { return ((c.r | c.g | c.b) & 15) != 0; })) return;
    for (Rgba8& c : palette_) c = toRgba8(toColour(c) * (17.0F / 16));
  }

  /// Colours 32 to 63 are the first 32 halved, whatever the CMAP holds there.
  void addHalfBrite() {
    for (int k = 0; k < 32; ++k) {
      Rgba8& half = palette_[32 + k] = palette_[k];
      for (std::uint8_t* channel : {&half.r, &half.g, &half.b}) *channel /= 2;
    }
  }

  std::vector<Rgba8> palette_;
  int planes_;
  ColourMode mode_ = ColourMode::kIndexed;
};

}  // namespace

Picture decodeIlbm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const AmigaForm form = openAmigaForm(bytes, file, diagnostics);
  const AmigaHeader& header = form.header;
  const int width = header.screen.width, planes = header.planes;
  if (planes < 1 || (planes > 8 && planes != 24 && planes != 32))
    fail("{}: ILBM with {} planes is not read", file, planes);
  if (header.compression > 1) fail("{}: ILBM compression {} is not read, only 0 and 1", file, header.compression);

  const bool maskPlane = header.masking == AmigaHeader::kMaskPlane;
  const std::size_t planeBytes = (width + 15) / 16 * 2, rowBytes = planeBytes * (planes + (maskPlane ? 1 : 0));
  const Bytes unpacked = header.compression == 1 ? unpack(form.body, rowBytes * header.screen.height) : Bytes();
  const ByteSpan data = header.compression == 1 ? ByteSpan(unpacked) : form.body.peek();
  const int rows = static_cast<int>(std::min<std::size_t>(data.size() / rowBytes, header.screen.height));
  checkPixelsPresent(form, static_cast<std::size_t>(rows) * width, diagnostics);

  const Colouring colouring(header);
  const bool keyed = header.masking == AmigaHeader::kTransparentColour && planes <= 8;
  Picture picture(header.screen);
  picture.mode = colouring.mode();
  picture.formatHasAlpha = maskPlane || keyed || planes == 32;
  picture.colourZero.resize(picture.pixels.size());
  for (int y = 0; y < rows; ++y) {
    Rgba8 colour = colouring.border();
    for (int x = 0; x < width; ++x) {
      const auto bit = [&](int plane) -> std::uint32_t {
        return data[y * rowBytes + plane * planeBytes + x / 8] >> (7 - x % 8) & 1;
      };
      std::uint32_t value = 0;
      for (int plane = 0; plane < planes; ++plane) value |= bit(plane) << plane;
      picture.at(x, y) = colour = colouring(value, colour);
      if ((maskPlane && bit(planes) == 0) || (keyed && std::cmp_equal(value, header.transparentColour)))
        picture.at(x, y).a = 0;
      picture.colourZero[static_cast<std::size_t>(y) * width + x] = value == 0 && planes <= 8;
    }
  }
  return picture;
}

}  // namespace reimagine
