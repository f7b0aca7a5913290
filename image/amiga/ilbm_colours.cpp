#include "image/amiga/ilbm_colours.h"

#include <utility>

#include "image/amiga/ham.h"

namespace reimagine {
namespace {

/// Turns the values of pixels into colours.
class IlbmColouring {
 public:
  explicit IlbmColouring(const AmigaHeader& header) : palette_(header.palette), planes_(header.planes) {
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
    // HAM8 came with 8-bit palettes.
    if (mode_ == ColourMode::kHam6 || (mode_ == ColourMode::kIndexed && !header.eightBitPalette)) restoreLowNibbles();
    halfBrite_ = mode_ == ColourMode::kIndexed && planes_ == 6 && (viewMode & AmigaHeader::kHalfBrite);
    for (int k = 0; k < kFullBrite; ++k) set(k, palette_[k]);
  }

  /// In half-brite, colours 32 to 63 are the first 32 halved, whatever the file holds there.
  void set(int entry, Rgba8 colour) {
    if (halfBrite_ && entry >= kFullBrite) return;
    palette_[entry] = colour;
    if (!halfBrite_) return;
    for (std::uint8_t* channel : {&colour.r, &colour.g, &colour.b}) *channel /= 2;
    palette_[kFullBrite + entry] = colour;
  }

  ColourMode mode() const { return mode_; }
  std::vector<Rgba8> usable() const { return {palette_.begin(), palette_.begin() + entries()}; }
  /// What HAM holds at the start of a row.
  Rgba8 border() const { return palette_[0]; }

  Rgba8 operator()(std::uint32_t value, Rgba8 left) const {
    if (mode_ == ColourMode::kIndexed) return palette_[value];
    if (mode_ != ColourMode::kTrue24) return ham::decode(value, left, palette_, mode_);
    const auto byte = [value](int k) { return static_cast<std::uint8_t>(value >> 8 * k); };
    return {byte(0), byte(1), byte(2), planes_ == 32 ? byte(3) : std::uint8_t{255}};
  }

 private:
  static constexpr int kFullBrite = 32;

  int entries() const { return 1 << (mode_ == ColourMode::kIndexed ? planes_ : ham::dataBits(mode_)); }

  void makeGreys() {
    const int count = entries();
    for (int k = 0; k < count; ++k)
      palette_.push_back(toRgba8(splat(static_cast<float>(k) / static_cast<float>(count - 1))));
  }

  /// Old programs stored 4-bit colours as $F0, which the screen showed as $FF.
  void restoreLowNibbles() {
    if (std::any_of(palette_.begin(), palette_.end(), [](Rgba8 c) { return ((c.r | c.g | c.b) & 15) != 0; })) return;
    for (Rgba8& c : palette_) c = toRgba8(toColour(c) * (17.0F / 16));
  }

  std::vector<Rgba8> palette_;
  int planes_;
  ColourMode mode_ = ColourMode::kIndexed;
  bool halfBrite_ = false;
};

}  // namespace

Picture paintBitplanes(const AmigaHeader& header, const Bitplanes& planes) {
  IlbmColouring colouring(header);
  const bool indexed = header.planes <= 8, maskPlane = planes.count > header.planes;
  const bool keyed = header.masking == AmigaHeader::kTransparentColour && indexed;
  Picture picture(header.screen);
  picture.mode = colouring.mode();
  if (indexed && header.changes.empty()) picture.palette = colouring.usable();
  picture.formatHasAlpha = maskPlane || keyed || header.planes == 32;
  picture.colourZero.resize(picture.pixels.size());
  auto change = header.changes.begin();
  for (int y = 0; y < planes.rows; ++y) {
    for (; change != header.changes.end() && change->line <= y; ++change) colouring.set(change->entry, change->colour);
    const std::vector<std::uint32_t> values = planes.values(y, header.planes);
    const std::vector<std::uint32_t> mask = planes.values(y, maskPlane ? 1 : 0, header.planes);
    Rgba8 colour = colouring.border();
    for (int x = 0; x < planes.width; ++x) {
      picture.at(x, y) = colour = colouring(values[x], colour);
      if ((maskPlane && mask[x] == 0) || (keyed && std::cmp_equal(values[x], header.transparentColour)))
        picture.at(x, y).a = 0;
      picture.colourZero[static_cast<std::size_t>(y) * planes.width + x] = values[x] == 0 && indexed;
    }
  }
  return picture;
}

void warnIfCoded(const Bitplanes& planes, std::string_view file, Diagnostics& diagnostics) {
  // Each box switches on when it sees its signature at the start of the picture.
  constexpr std::array<std::uint8_t, 7> kDctvBits{0x00, 0x49, 0x87, 0x28, 0xDE, 0x11, 0x0B};
  constexpr std::array<std::uint32_t, 14> kHamEPixels{10, 2, 15, 5, 8, 4, 13, 12, 6, 13, 11, 0, 7, 15};
  if (planes.count > 4 || planes.lineBytes() < kDctvBits.size()) return;
  const bool dctv = std::ranges::equal(planes.line(0, planes.count - 1).first(kDctvBits.size()), kDctvBits);
  const bool hamE = std::equal(kHamEPixels.begin(), kHamEPixels.end(), planes.values(0, planes.count).begin());
  if (dctv || hamE) {
    diagnostics.warn("{}: it is coded for {}, which is not decoded; the raw signal is shown", file,
                     dctv ? "DCTV" : "HAM-E");
  }
}

}  // namespace reimagine
