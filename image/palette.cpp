#include "image/palette.h"

#include <numeric>

#include "base/parallel.h"

namespace reimagine {
namespace {

constexpr std::uint32_t packedColour(Rgba8 c) { return c.r << 16 | c.g << 8 | c.b; }
constexpr Rgba8 unpackedColour(std::uint32_t word) {
  return {static_cast<std::uint8_t>(word >> 16), static_cast<std::uint8_t>(word >> 8), static_cast<std::uint8_t>(word)};
}
constexpr std::size_t cellOf(Rgba8 c) { return c.r >> 2 << 12 | c.g >> 2 << 6 | c.b >> 2; }

/// Scales the channels roughly as the eye weighs them.
constexpr Vec3 kEyeScale{0.87F, 1, 0.71F};

struct Shade {
  Rgba8 colour;
  Vec3 place;
  float weight;
  std::uint64_t count;
};

/// Some shades that are to share an entry.
struct ShadeBox {
  std::span<Shade> shades;
  Vec3 mean{}, spread{};

  explicit ShadeBox(std::span<Shade> members) : shades(members) {
    float weight = 0;
    for (const Shade& shade : shades) mean += shade.place * shade.weight, weight += shade.weight;
    mean = mean / weight;
    for (const Shade& shade : shades) spread += (shade.place - mean) * (shade.place - mean) * shade.weight;
    if (shades.size() == 1) spread = {};
  }

  /// The mean, unless one shade is most of the box.
  Rgba8 colour() const {
    std::uint64_t total = 0;
    for (const Shade& shade : shades) total += shade.count;
    const Shade& commonest =
        *std::max_element(shades.begin(), shades.end(), [](auto& a, auto& b) { return a.count < b.count; });
    return 2 * commonest.count > total ? commonest.colour : toRgba8(mean / kEyeScale);
  }
};

}  // namespace

void ColourCensus::add(Rgba8 colour, std::uint64_t count) {
  const std::uint32_t word = packedColour(colour);
  if (few_.size() <= 256) few_.insert(word);
  Cell& cell = cells_[cellOf(colour)];
  cell.count += count;
  cell.lead += static_cast<std::int64_t>(count) * (cell.leader == word ? 1 : -1);  // Boyer and Moore's vote
  if (cell.lead < 0) cell.leader = word, cell.lead = -cell.lead;
}

void ColourCensus::add(const Picture& picture) {
  for (auto run = picture.pixels.begin(), end = run; run != picture.pixels.end(); run = end) {
    end = std::find_if(run, picture.pixels.end(), [&](Rgba8 pixel) { return pixel != *run; });
    add(flattened(*run), end - run);
  }
}

/// Splits the box with the greatest error at its mean, again and again. A shade weighs by the root of its count, so
/// that a wide sky does not take all the entries.
std::vector<Rgba8> ColourCensus::palette(std::size_t most) const {
  std::vector<Rgba8> colours;
  if (few_.size() <= most) {
    std::transform(few_.begin(), few_.end(), std::back_inserter(colours), unpackedColour);
    return colours;
  }
  std::vector<Shade> shades;
  for (const Cell& cell : cells_) {
    const Rgba8 colour = unpackedColour(cell.leader);
    if (cell.count > 0)
      shades.push_back({colour, toColour(colour) * kEyeScale, std::sqrt(static_cast<float>(cell.count)), cell.count});
  }
  std::vector<ShadeBox> boxes{ShadeBox(shades)};
  while (boxes.size() + 1 < most) {
    ShadeBox& worst =
        *std::max_element(boxes.begin(), boxes.end(), [](auto& a, auto& b) { return mean(a.spread) < mean(b.spread); });
    const int axis = worst.spread.x == largest(worst.spread) ? 0 : worst.spread.y == largest(worst.spread) ? 1 : 2;
    const std::span<Shade> all = worst.shades;
    const std::size_t below =
        std::partition(all.begin(), all.end(), [&](const Shade& s) { return s.place[axis] < worst.mean[axis]; }) -
        all.begin();
    if (below == 0 || below == all.size()) break;
    worst = ShadeBox(all.first(below));
    boxes.emplace_back(all.subspan(below));
  }
  std::transform(boxes.begin(), boxes.end(), std::back_inserter(colours), std::mem_fn(&ShadeBox::colour));
  // The darkest comes first, since an Amiga shows entry 0 round the picture.
  std::sort(colours.begin(), colours.end(), [](Rgba8 a, Rgba8 b) {
    return std::pair(a.r + a.g + a.b, packedColour(a)) < std::pair(b.r + b.g + b.b, packedColour(b));
  });
  return colours;
}

PaletteMap::PaletteMap(std::vector<Rgba8> colours)
    : colours_(std::move(colours)), exact_(1 << 18, -1), nearest_(1 << 18) {
  for (std::size_t k = colours_.size(); k-- > 0;)
    exact_[cellOf(colours_[k] = flattened(colours_[k]))] = static_cast<std::int16_t>(k);
}

std::uint8_t PaletteMap::nearest(Rgba8 colour) const {
  std::atomic<std::int16_t>& known = nearest_[cellOf(colour)];
  if (const int entry = known.load(std::memory_order_relaxed); entry > 0) return entry - 1;
  const Vec3 middle = toColour(unpackedColour(packedColour(colour) & 0xFCFCFC)) + splat(1.5F / 255);
  const auto distance = [&](Rgba8 c) {
    const Vec3 step = (toColour(c) - middle) * kEyeScale;
    return dot(step, step);
  };
  const auto entry =
      std::min_element(colours_.begin(), colours_.end(), [&](Rgba8 a, Rgba8 b) { return distance(a) < distance(b); }) -
      colours_.begin();
  known.store(static_cast<std::int16_t>(entry + 1), std::memory_order_relaxed);
  return entry;
}

Bytes PaletteMap::entriesOf(const Picture& picture) const {
  static constexpr std::array kBayer{0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};
  Bytes entries(picture.pixels.size());
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      const Rgba8 colour = flattened(picture.at(x, y));
      const int first = exact_[cellOf(colour)];
      auto match = first < 0 ? colours_.end() : colours_.begin() + first;
      if (first >= 0 && *match != colour) match = std::find(match, colours_.end(), colour);
      const auto nudged = [by = (kBayer[y % 4 * 4 + x % 4] - 7) / 2](int level) {
        return static_cast<std::uint8_t>(std::clamp(level + by, 0, 255));
      };
      entries[static_cast<std::size_t>(y) * picture.width + x] =
          match != colours_.end() ? match - colours_.begin()
                                  : nearest({nudged(colour.r), nudged(colour.g), nudged(colour.b)});
    }
  }
  return entries;
}

Picture PaletteMap::mapped(const Picture& picture) const {
  Picture out(picture.screen());
  out.mode = ColourMode::kIndexed;
  out.palette = colours_;
  const Bytes entries = entriesOf(picture);
  std::transform(entries.begin(), entries.end(), out.pixels.begin(), [&](std::uint8_t k) { return colours_[k]; });
  return out;
}

}  // namespace reimagine
