#include "model/effects/flight.h"

#include <algorithm>

namespace reimagine::effects {

/// Each hop lasts `elasticity` times as long as the one before, so their times are a geometric series.
Rebound rebound(float speed, float gravity, float elasticity, float time) {
  const double e = std::clamp<double>(elasticity, 0, 1 - 1e-7), first = 2 * e * speed / gravity;
  if (!(first > 0) || time <= 0) return {};
  const double all = first / (1 - e);
  if (time >= all) return {0, static_cast<float>(all), static_cast<float>(-first / (1 + e))};

  const double hops = std::floor(std::log1p(-time / all) / std::log(e)), share = std::pow(e, hops);
  const double since = time - all * (1 - share), way = std::fmod(hops, 2) == 0 ? -1 : 1;
  return {max(static_cast<float>(gravity * since * (first * share - since) / 2), 0), time,
          static_cast<float>(way * since - first * (1 + way * share) / (1 + e))};
}

}  // namespace reimagine::effects
