#include "tracer/film.h"

#include <cstring>

#include "model/hash.h"

namespace reimagine {
namespace {

static_assert(std::endian::native == std::endian::little, "pixels are packed as little-endian words");

/// Chosen: a contrast above half the edge level is an edge, and one above twice it is stark.
constexpr int toleratedContrast(int edgeLevel) { return edgeLevel / 2; }
constexpr int mildContrast(int edgeLevel) { return edgeLevel * 2; }

/// As measured in Imagine's pictures, a level is floor(value / 16 + r), with r random for each pixel and channel.
/// Chosen: less dithering makes r smaller in proportion.
Rgba8 dithered(Rgba8 pixel, float amount, std::uint32_t seed) {
  const auto level = [&](int value, std::uint32_t channel) {
    const auto r = static_cast<int>(16 * amount * randomUnit(seed, channel));
    return static_cast<std::uint8_t>(17 * std::min((value + r) / 16, 15));
  };
  return {level(pixel.r, 0), level(pixel.g, 1), level(pixel.b, 2), pixel.a};
}

}  // namespace

Film::Film(const Settings& settings) : picture_(Picture::unset(settings.screen)) {
  if (settings.look == Look::kPeriod) dither_.resize(picture_.pixels.size());
  if (settings.look == Look::kClean && settings.keepExactValues) picture_.exact.resize(picture_.pixels.size());
}

KERNEL void Film::store(std::span<const SamplePacket> samples) {
  const int width = picture_.width;
  for (const SamplePacket& packet : samples) {
    Uints place, packed;
    FOR_EACH_LANE (i) {
      // A highlight on a clear pane covers as much of a hole behind it as it is bright.
      const float alpha = max(packet.alpha[i], min(largest(packet.colour[i]), 1));
      const Colour straight = packet.colour[i] * (1 / max(alpha, 1e-6F));
      place[i] = static_cast<int>(packet.y[i]) * width + static_cast<int>(packet.x[i]);
      packed[i] = toLevel(straight.x) | toLevel(straight.y) << 8 | toLevel(straight.z) << 16 | toLevel(alpha) << 24;
    }
    Rgba8* pixels = picture_.pixels.data();
    forLanes(packet.active, [&](int i) { pixels[place[i]] = std::bit_cast<Rgba8>(packed[i]); });
    if (!dither_.empty()) forLanes(packet.active, [&](int i) { dither_[place[i]] = toByte(packet.dither[i]); });
    if (picture_.exact.empty()) continue;
    forLanes(packet.active, [&](int i) {
      picture_.exact[place[i]] = {packet.colour.x[i], packet.colour.y[i], packet.colour.z[i], packet.alpha[i]};
    });
  }
}

Edges Film::findEdges(const Tile& tile, int edgeLevel) const {
  Edges edges;
  for (int y = tile.top; y < tile.bottom; ++y) {
    const Rgba8* above = &picture_.at(0, std::max(y - 1, 0));
    const Rgba8* row = &picture_.at(0, y);
    const Rgba8* below = &picture_.at(0, std::min(y + 1, picture_.height - 1));
    for (int x = tile.left; x < tile.right; ++x) {
      int most = 0;
      for (const Rgba8 other :
           {above[x], below[x], row[std::max(x - 1, 0)], row[std::min(x + 1, picture_.width - 1)]}) {
        if (other != row[x]) most = std::max(most, contrast(row[x], other));
      }
      if (most > toleratedContrast(edgeLevel))
        (most > mildContrast(edgeLevel) ? edges.stark : edges.mild).push_back({x, y});
    }
  }
  return edges;
}

Picture Film::develop() && {
  for (std::size_t k = 0; k < dither_.size(); ++k) {
    picture_.pixels[k] = dithered(picture_.pixels[k], fromByte(dither_[k]), hash(k));
  }
  return std::move(picture_);
}

}  // namespace reimagine
