#include "shading/sampling.h"

namespace reimagine {
namespace {

/// Into 0..1.
Floats folded(const Floats& t, Beyond beyond) {
  if (beyond == Beyond::kEdge) return lanesOf([&](int i) { return saturate(t[i]); });
  if (beyond == Beyond::kRepeat) return lanesOf([&](int i) { return fractionOf(t[i]); });
  return lanesOf([&](int i) { return 1 - std::abs(2 * fractionOf(t[i] / 2) - 1); });
}

/// The two texels on either side of a coordinate, and the share of the second.
struct Neighbours {
  std::array<Lanes<int>, 2> index;
  Floats share;
};

Neighbours neighboursOf(const Floats& t, const Lanes<int>& sizes, Beyond beyond) {
  const Floats within = folded(t, beyond);
  const int wraps = beyond == Beyond::kRepeat ? 1 : 0;
  Neighbours result;
  FOR_EACH_LANE (i) {
    const int size = sizes[i];
    const float x = within[i] * static_cast<float>(size) + 0.5F;
    const int next = static_cast<int>(x);
    result.index[0][i] = select(next > 0, next - 1, (size - 1) * wraps);
    result.index[1][i] = select(next < size, next, (size - 1) * (1 - wraps));
    result.share[i] = x - static_cast<float>(next);
  }
  return result;
}

/// Channel 0 to 3 of a texel, from 0 to 255.
constexpr float channelOf(std::uint32_t texel, int channel) {
  return static_cast<float>(static_cast<int>(texel >> (8 * channel) & 255));
}
constexpr Vec3 channelsOf(std::uint32_t texel) {
  return {channelOf(texel, 0), channelOf(texel, 1), channelOf(texel, 2)};
}

/// One of a bitmap's halvings for each lane.
struct Levels {
  std::array<const Rgba8*, kLanes> texels;
  Lanes<int> width, height;

  Levels(const Bitmap& bitmap, const Lanes<int>& numbers, std::size_t further) {
    for (int i = 0; i < kLanes; ++i) {
      const Bitmap::Level& level = bitmap.levels[std::min(numbers[i] + further, bitmap.levels.size() - 1)];
      texels[i] = level.texels.data();
      width[i] = level.width;
      height[i] = level.height;
    }
  }

  Uints at(const Lanes<int>& x, const Lanes<int>& y) const {
    const Lanes<int> place = lanesOf([&](int i) { return y[i] * width[i] + x[i]; });
    Uints found;
    for (int i = 0; i < kLanes; ++i) found[i] = std::bit_cast<std::uint32_t>(texels[i][place[i]]);
    return found;
  }
};

struct Sum {
  Vec3s colour{};
  Floats alpha{}, colourWeight{};
};

void addBilinear(const Sampler& sampler, const Levels& levels, const Vec2s& uv, const Floats& weight, Sum& sum) {
  const Neighbours u = neighboursOf(uv.x, levels.width, sampler.beyondU),
                   v = neighboursOf(uv.y, levels.height, sampler.beyondV);
  const float leastAlpha = sampler.weighByAlpha ? 0 : 1;
  for (int k = 0; k < 4; ++k) {
    const Uints texels = levels.at(u.index[k & 1], v.index[k >> 1]);
    const float notU = k & 1 ? 0 : 1, notV = k & 2 ? 0 : 1;
    FOR_EACH_LANE (i) {
      const float share = weight[i] * std::abs((notU - u.share[i]) * (notV - v.share[i]));
      const float alpha = channelOf(texels[i], 3) * (1.0F / 255), colourShare = share * max(alpha, leastAlpha);
      sum.colour.set(i, sum.colour[i] + channelsOf(texels[i]) * colourShare);
      sum.alpha[i] += alpha * share;
      sum.colourWeight[i] += colourShare;
    }
  }
}

}  // namespace

KERNEL Texels Sampler::nearest(const Vec2s& uv) const {
  const Levels full(bitmap, {}, 0);
  const auto index = [](const Floats& t, int size) {
    return lanesOf([&](int i) { return std::min(static_cast<int>(t[i] * static_cast<float>(size)), size - 1); });
  };
  const Uints texels =
      full.at(index(folded(uv.x, beyondU), full.width[0]), index(folded(uv.y, beyondV), full.height[0]));
  return {lanesOf([&](int i) { return channelsOf(texels[i]) / 255; }),
          lanesOf([&](int i) { return channelOf(texels[i], 3) / 255; })};
}

KERNEL Texels Sampler::filtered(const Vec2s& uv, const Vec2s& across, const Vec2s& along, Mask mask) const {
  constexpr float kMostTaps = 8;
  const auto width = static_cast<float>(bitmap.full().width), height = static_cast<float>(bitmap.full().height);
  const auto lastLevel = static_cast<float>(bitmap.levels.size() - 1);
  Vec2s stride;
  Floats taps, coarserShare;
  Lanes<int> level;
  FOR_EACH_LANE (i) {
    const auto inTexels = [&](Vec2 side) {
      return max(std::sqrt(square(side.x * width) + square(side.y * height)), 1);
    };
    const float a = inTexels(across[i]), b = inTexels(along[i]);
    taps[i] = floorOf(max(min(max(a, b) / min(a, b) + 0.5F, kMostTaps), 1));
    stride.set(i, Vec2{select(a > b, across.x[i], along.x[i]), select(a > b, across.y[i], along.y[i])} * (1 / taps[i]));
    const float detail = min(max(log2Of(max(min(a, b), max(a, b) / taps[i])), 0), lastLevel);
    level[i] = static_cast<int>(detail);
    coarserShare[i] = detail - static_cast<float>(level[i]);
  }

  Sum sum;
  for (int coarser = 0; coarser < 2; ++coarser) {
    const Floats share =
        lanesOf([&](int i) { return select(coarser == 1, coarserShare[i], 1 - coarserShare[i]) / taps[i]; });
    mask &= lanesWhere([&](int i) { return share[i] > 0; });
    if (mask == 0) break;
    const Levels levels(bitmap, level, coarser);
    for (int k = 0; (mask & lanesWhere([&](int i) { return static_cast<float>(k) < taps[i]; })) != 0; ++k) {
      const auto tap = static_cast<float>(k);
      addBilinear(*this, levels, lanesOf([&](int i) { return uv[i] + stride[i] * (tap + 0.5F - taps[i] / 2); }),
                  lanesOf([&](int i) { return select(tap < taps[i], share[i], 0.0F); }), sum);
    }
  }
  return {lanesOf([&](int i) { return sum.colour[i] * (1 / max(255 * sum.colourWeight[i], 1e-12F)); }), sum.alpha};
}

}  // namespace reimagine
