#include "tracer/samples.h"

#include "model/colour.h"
#include "model/hash.h"

namespace reimagine {
namespace {

constexpr int kBlock = 4;

constexpr std::uint32_t pixelSeed(int x, int y) { return hash(x + (y << 16)); }

}  // namespace

SamplePattern fullGrid(int side) {
  const auto place = [side](int k) { return (static_cast<float>(k) + 0.5F) / static_cast<float>(side); };
  SamplePattern grid{{}, side};
  for (int k = 0; k < side * side; ++k) grid.places.push_back({place(k % side), place(k / side)});
  return grid;
}

SamplePattern turnedFour(int side) {
  return {{{0.125F, 0.375F}, {0.625F, 0.125F}, {0.375F, 0.875F}, {0.875F, 0.625F}}, side};
}

SamplePattern otherTwelve() {
  SamplePattern grid = fullGrid(4);
  for (const Vec2 taken : turnedFour(4).places)
    std::erase_if(grid.places, [taken](Vec2 p) { return p.x == taken.x && p.y == taken.y; });
  return grid;
}

void Samples::resize(std::size_t samples) {
  used_ = (samples + kLanes - 1) / kLanes;
  if (packets_.size() < used_) packets_.resize(used_);
  for (SamplePacket& packet : packets()) packet.active = kAllLanes;
  if (samples % kLanes != 0) packets_[used_ - 1].active = (1U << samples % kLanes) - 1;
}

KERNEL void Samples::layOutCentres(const Tile& tile) {
  const auto blocks = [](int pixels) { return (pixels + kBlock - 1) / kBlock; };
  resize(blocks(tile.right - tile.left) * blocks(tile.bottom - tile.top) * kLanes);
  const int right = tile.right, bottom = tile.bottom;
  SamplePacket* packet = packets_.data();
  for (int top = tile.top; top < bottom; top += kBlock) {
    for (int left = tile.left; left < right; left += kBlock, ++packet) {
      FOR_EACH_LANE (i) {
        const int x = left + i % kBlock, y = top + i / kBlock;
        packet->x[i] = static_cast<float>(x) + 0.5F;
        packet->y[i] = static_cast<float>(y) + 0.5F;
        packet->seed[i] = pixelSeed(x, y);
      }
      packet->active = lanesWhere([&](int i) { return (left + i % kBlock < right) & (top + i / kBlock < bottom); });
    }
  }
}

void Samples::layOut(std::span<const PixelSum> pixels, const SamplePattern& pattern) {
  resize(pixels.size() * pattern.places.size());
  unsigned n = 0;
  for (const PixelSum& sum : pixels) {
    std::uint32_t seed = pixelSeed(sum.pixel.x, sum.pixel.y) + static_cast<std::uint32_t>(sum.count);
    for (const Vec2 place : pattern.places) {
      SamplePacket& packet = packets_[n / kLanes];
      packet.x[n % kLanes] = static_cast<float>(sum.pixel.x) + place.x;
      packet.y[n % kLanes] = static_cast<float>(sum.pixel.y) + place.y;
      packet.seed[n++ % kLanes] = seed++;
    }
  }
}

void Samples::addTo(std::span<PixelSum> pixels, std::size_t samplesEach) const {
  std::size_t n = 0;
  for (PixelSum& sum : pixels) {
    Colour least = kWhite, most;
    float leastAlpha = 1, mostAlpha = 0;
    for (const std::size_t end = n + samplesEach; n < end; ++n) {
      const SamplePacket& packet = packets_[n / kLanes];
      const int lane = static_cast<int>(n % kLanes);
      sum.colour += packet.colour[lane];
      sum.alpha += packet.alpha[lane];
      sum.dither += packet.dither[lane];
      least = min(least, packet.colour[lane]);
      most = max(most, packet.colour[lane]);
      leastAlpha = min(leastAlpha, packet.alpha[lane]);
      mostAlpha = max(mostAlpha, packet.alpha[lane]);
    }
    sum.count += static_cast<float>(samplesEach);
    sum.contrast = max(largest(most - least), mostAlpha - leastAlpha);
  }
}

void Samples::holdMeans(std::span<const PixelSum> pixels) {
  resize(pixels.size());
  for (unsigned n = 0; n < pixels.size(); ++n) {
    const PixelSum& sum = pixels[n];
    SamplePacket& out = packets_[n / kLanes];
    out.x[n % kLanes] = static_cast<float>(sum.pixel.x);
    out.y[n % kLanes] = static_cast<float>(sum.pixel.y);
    out.colour.set(static_cast<int>(n % kLanes), sum.colour / sum.count);
    out.alpha[n % kLanes] = sum.alpha / sum.count;
    out.dither[n % kLanes] = sum.dither / sum.count;
  }
}

}  // namespace reimagine
