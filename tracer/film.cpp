#include "tracer/film.h"

#include <cstring>

#include "model/hash.h"

namespace reimagine {
namespace {

static_assert(std::endian::native == std::endian::little, "pixels are packed as little-endian words");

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

KERNEL Edges Film::findEdges(const Tile& tile, int edgeLevel) const {
  const auto rowAt = [&](int left, int y) {
    const Rgba8* row = &picture_.at(0, std::clamp(y, 0, picture_.height - 1));
    Uints pixels;
    if (left >= 0 && left + kLanes <= picture_.width) {
      std::memcpy(pixels.lane, row + left, sizeof(pixels));
    } else {
      for (int i = 0; i < kLanes; ++i)
        pixels[i] = std::bit_cast<std::uint32_t>(row[std::clamp(left + i, 0, picture_.width - 1)]);
    }
    return std::bit_cast<std::array<std::uint8_t, sizeof(pixels)>>(pixels);
  };
  Edges edges;
  for (int y = tile.top; y < tile.bottom; ++y) {
    for (int left = tile.left; left < tile.right; left += kLanes) {
      const auto own = rowAt(left, y);
      std::array<std::uint8_t, sizeof(own)> most{};
      for (const auto& other : {rowAt(left - 1, y), rowAt(left + 1, y), rowAt(left, y - 1), rowAt(left, y + 1)})
        FOR_LANES_BELOW (k, 4 * kLanes)
          most[k] = std::max<std::uint8_t>(most[k], std::max(own[k], other[k]) - std::min(own[k], other[k]));
      const auto channels = std::bit_cast<Uints>(most);
      const Lanes<int> contrasts = lanesOf([&](int i) {
        const auto channel = [&](int shift) { return static_cast<int>(channels[i] >> shift & 255); };
        return std::max(std::max(channel(0), channel(8)), std::max(channel(16), channel(24)));
      });
      forLanes(
          lanesWhere([&](int i) { return (contrasts[i] > toleratedContrast(edgeLevel)) & (left + i < tile.right); }),
          [&](int i) {
            (contrasts[i] > mildContrast(edgeLevel) ? edges.stark : edges.mild).push_back({{left + i, y}});
          });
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
