#include "image/amiga/ham.h"

#include <map>

#include "base/parallel.h"

namespace reimagine::ham {
namespace {

/// Squared, with the channels weighted roughly as the eye does.
int distance(Rgba8 a, Rgba8 b) {
  const int r = a.r - b.r, g = a.g - b.g, bl = a.b - b.b;
  return 3 * r * r + 4 * g * g + 2 * bl * bl;
}

/// Similar colours, weighted by how much they need a palette entry.
struct Cluster {
  Colour sum;
  float weight = 0;

  void add(Colour colour, float more) {
    sum += colour * more;
    weight += more;
  }
  Rgba8 colour() const { return toRgba8(sum / weight); }
};

/// The need is the error that is left after modifying the best single channel.
std::vector<Cluster> findNeeds(const Picture& picture) {
  std::map<int, Cluster> cells;
  for (int y = 0; y < picture.height; ++y) {
    Colour left;
    for (int x = 0; x < picture.width; ++x) {
      const Rgba8 pixel = flattened(picture.at(x, y));
      const Vec3 step = abs(toColour(pixel) - left);
      const float need = dot(step, step) - square(largest(step));
      if (need > 1e-4F)
        cells[pixel.r >> 3 << 10 | pixel.g >> 3 << 5 | pixel.b >> 3].add(toColour(pixel), std::sqrt(need));
      left = toColour(pixel);
    }
  }
  std::vector<Cluster> needs;
  needs.reserve(cells.size());
  for (const auto& cell : cells) needs.push_back(cell.second);
  return needs;
}

/// One way to have encoded a row so far.
struct Trail {
  std::int64_t error;
  Rgba8 colour;
  std::uint8_t value, from;
};

/// A beam search: at each pixel only the best few trails with different colours go on.
void encodeRow(const Rgba8* row, std::span<std::uint32_t> values, std::span<const Rgba8> palette, ColourMode mode) {
  constexpr std::size_t kBeam = 8;
  const int bits = dataBits(mode);
  const auto nearestData = [mode](int wanted, int held) {
    return mode == ColourMode::kHam6 ? (wanted + 8) / 17 : std::clamp((wanted - (held & 3) + 2) / 4, 0, 63);
  };
  std::vector<std::array<Trail, kBeam>> history(values.size());
  std::vector<Trail> beam{{0, palette[0], 0, 0}}, next;
  for (std::size_t x = 0; x < values.size(); ++x) {
    const Rgba8 wanted = flattened(row[x]);
    next.clear();
    const auto consider = [&](std::uint8_t from, std::uint32_t value) {
      const Rgba8 colour = decode(value, beam[from].colour, palette, mode);
      next.push_back({beam[from].error + distance(colour, wanted), colour, static_cast<std::uint8_t>(value), from});
    };
    consider(0, nearestEntry(palette, wanted));
    for (std::size_t k = 0; k < beam.size(); ++k) {
      consider(k, kRed << bits | nearestData(wanted.r, beam[k].colour.r));
      consider(k, kGreen << bits | nearestData(wanted.g, beam[k].colour.g));
      consider(k, kBlue << bits | nearestData(wanted.b, beam[k].colour.b));
    }
    std::stable_sort(next.begin(), next.end(), [](const Trail& a, const Trail& b) { return a.error < b.error; });
    beam.clear();
    for (const Trail& trail : next) {
      const auto same = [&](const Trail& kept) { return kept.colour == trail.colour; };
      if (beam.size() < kBeam && std::none_of(beam.begin(), beam.end(), same)) beam.push_back(trail);
    }
    std::copy(beam.begin(), beam.end(), history[x].begin());
  }
  for (std::size_t x = values.size(), k = 0; x-- > 0; k = history[x][k].from) values[x] = history[x][k].value;
}

}  // namespace

std::uint32_t nearestEntry(std::span<const Rgba8> palette, Rgba8 colour) {
  const auto nearer = [colour](Rgba8 a, Rgba8 b) { return distance(a, colour) < distance(b, colour); };
  return std::min_element(palette.begin(), palette.end(), nearer) - palette.begin();
}

std::vector<Rgba8> fitPalette(const Picture& picture, ColourMode mode) {
  constexpr int kRefinements = 8;
  const std::vector<Cluster> needs = findNeeds(picture);
  const std::size_t size = std::size_t{1} << dataBits(mode);

  // Seed with the colour that is worst served so far, then refine as k-means does.
  std::vector<Rgba8> palette{Rgba8{}};
  std::vector<float> unserved(needs.size(), kInfinity);
  while (palette.size() < size && !needs.empty()) {
    for (std::size_t k = 0; k < needs.size(); ++k) {
      unserved[k] = min(unserved[k], needs[k].weight * static_cast<float>(distance(needs[k].colour(), palette.back())));
    }
    palette.push_back(needs[std::max_element(unserved.begin(), unserved.end()) - unserved.begin()].colour());
  }
  palette.resize(size);
  for (int round = 0; round < kRefinements; ++round) {
    std::vector<Cluster> served(size);
    for (const Cluster& need : needs)
      served[nearestEntry(palette, need.colour())].add(need.sum / need.weight, need.weight);
    for (std::size_t k = 1; k < size; ++k) palette[k] = served[k].weight > 0 ? served[k].colour() : palette[k];
  }
  if (mode == ColourMode::kHam6) std::transform(palette.begin(), palette.end(), palette.begin(), toTwelveBits);
  return palette;
}

std::vector<std::uint32_t> encode(const Picture& picture, std::span<const Rgba8> palette, ColourMode mode) {
  std::vector<std::uint32_t> values(picture.pixels.size());
  parallelFor(picture.height, [&](int y) {
    encodeRow(&picture.at(0, y), std::span(values).subspan(static_cast<std::size_t>(y) * picture.width, picture.width),
              palette, mode);
  });
  return values;
}

}  // namespace reimagine::ham
