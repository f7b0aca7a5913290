// Particle: throws each face, or the particle that stands for it, through air, wind and gravity. Times are in frames.
#include "model/effects/flight.h"
#include "model/effects/pieces.h"

namespace reimagine::effects {
namespace {

struct Fountain {
  enum Flag { kDelayed, kRain, kBounce, kTaper, kEmission, kReverse, kReturn };

  float distance, scale, scalingDelay;
  Spread turns;
  float sidewaysTime, gravity, seed, elasticity, upwardTime, ground, speed;
  Spread fromZ, fromX;
  float windSpeed, windAngle, windStart, windStop, emittedPercent;
};

/// The share of its way that something has gone which slows down evenly, and stops after `duration`.
float coasted(float age, float duration) { return 1 - square(1 - min(age / max(duration, 1), 1)); }

/// Where a particle is in still air and with no ground, from where it started.
struct FreeFlight {
  const Fountain& s;
  Vec3 sideways, upward;

  Vec3 at(float age) const {
    const float terminal = max(s.upwardTime, 1);
    const float fall = age < terminal ? age * age / 2 : terminal * (age - terminal / 2);
    return sideways * coasted(age, s.sidewaysTime) + upward * coasted(age, s.upwardTime) - Vec3{0, 0, s.gravity * fall};
  }

  /// Its height if it bounces at the height `ground`. One that has never been above the ground ignores it.
  float bounced(float age, float ground) const {
    constexpr int kLooks = 16, kHalvings = 20;
    const float height = at(age).z;
    if (height >= ground) return height;
    float above = -1, below = age;
    for (int k = kLooks - 1; k >= 0 && above < 0; --k) {
      const float earlier = age * static_cast<float>(k) / kLooks;
      (at(earlier).z >= ground ? above : below) = earlier;
    }
    if (above < 0) return height;
    if (s.gravity <= 0) return ground + (ground - height) * saturate(s.elasticity / 100);
    for (int k = 0; k < kHalvings; ++k) {
      const float middle = (above + below) / 2;
      (at(middle).z >= ground ? above : below) = middle;
    }
    const float speed = 2 * (at(below - 0.25F).z - at(below + 0.25F).z);
    return ground + rebound(speed, s.gravity, s.elasticity / 100, age - below).height;
  }
};

}  // namespace

void particle(const Cue& cue, Performer& actor) {
  constexpr float kUnitsPerFrame = 20;  // chosen: how fast a delayed object comes apart at a speed of 1
  const auto s = cue.as<Fountain>();
  const auto life = static_cast<float>(cue.steps);
  const float clock = std::round(life * cue.time(cue.flag(Fountain::kReverse), cue.flag(Fountain::kReturn)));
  const float now = static_cast<float>(cue.firstFrame - 1) + clock;
  const bool streams = cue.flag(Fountain::kEmission) || cue.flag(Fountain::kRain);
  const float distance = cue.flag(Fountain::kRain) ? 0 : s.distance;
  const Vec3 wind = rotationZ(s.windAngle).x * -s.windSpeed;
  const Affine frame = actor.front().worldAxes().frame;
  if (clock == 0 && !streams) return;

  movePieces(cue, actor, seedFrom(s.seed), [&](const Piece& piece) {
    if (cue.flag(Fountain::kEmission) && 100 * randomUnit(piece.seed, 0) >= s.emittedPercent) return kVanished;
    float age = clock;
    if (streams) {
      age = std::fmod(std::fmod(clock, life) + life * randomUnit(piece.seed, 1), life);
    } else if (cue.flag(Fountain::kDelayed) && s.speed > 0) {
      age = max(clock - length(piece.centre - frame.origin) / (kUnitsPerFrame * s.speed), 0);
    }

    const float p = radians(s.fromZ.draw(piece.seed, 2)), q = radians(s.fromX.draw(piece.seed, 3));
    const FreeFlight flight{s, frame.vector({std::cos(q), std::sin(q), 0}) * (distance * std::sin(p)),
                            frame.z * (distance * std::cos(p) * max(s.upwardTime / 2, 1))};
    Vec3 offset = flight.at(age) + wind * max(min(now, s.windStop) - max(now - age, s.windStart), 0);
    if (cue.flag(Fountain::kBounce)) offset.z = flight.bounced(age, s.ground - piece.centre.z);

    const float shrunk = saturate((age - s.scalingDelay) / max(life - s.scalingDelay, 1e-3F));
    return piece.flown(offset, spin(s.turns.draw(piece.seed, 4) * age / life, piece.seed),
                       mix(1, cue.flag(Fountain::kTaper) ? 0 : s.scale, shrunk));
  });
}

}  // namespace reimagine::effects
