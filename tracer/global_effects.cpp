#include "tracer/global_effects.h"

#include "base/parallel.h"

namespace reimagine {
namespace {

/// `change(x, y, colour)` gives each pixel's new colour.
template <class Change>
void changeColours(Picture& picture, Change change) {
  parallelFor(picture.height, [&](std::size_t row) {
    for (int x = 0, y = static_cast<int>(row); x < picture.width; ++x) {
      Rgba8& pixel = picture.at(x, y);
      pixel = toRgba8(change(x, y, toColour(pixel)), fromByte(pixel.a));
      if (picture.exact.empty()) continue;
      auto& [red, green, blue, alpha] = picture.exact[row * picture.width + x];
      const Colour exact = change(x, y, Colour{red, green, blue} / max(alpha, 1e-6F)) * alpha;
      red = exact.x;
      green = exact.y;
      blue = exact.z;
    }
  });
}

/// Places on the picture are in its widths, from its middle, with Y up.
Vec2 placeOf(const Picture& picture, int x, int y) {
  const auto share = [](int pixel, int size) {
    return (static_cast<float>(pixel) + 0.5F) / static_cast<float>(size) - 0.5F;
  };
  return {share(x, picture.width), -share(y, picture.height) * picture.screen().tallness()};
}

/// Every pixel of exactly the key colour spreads it over a radius.
void addHaze(Picture& picture) {
  constexpr Rgba8 kKey{255, 255, 0};
  constexpr float kRadius = 10.0F / 320, kStrength = 0.75F;
  const float stepX = 1 / static_cast<float>(picture.width), stepY = stepX / picture.aspect.ratio();
  const auto size = [](Vec2 v) { return square(v.x) + square(v.y); };

  // The way to the nearest key pixel is handed from neighbour to neighbour, down the picture and then up.
  std::vector<Vec2> way(picture.pixels.size());
  std::transform(picture.pixels.begin(), picture.pixels.end(), way.begin(), [&](Rgba8 p) {
    return p == kKey ? Vec2{} : Vec2{9, 9};
  });
  const auto wayAt = [&](int x, int y) -> Vec2& { return way[static_cast<std::size_t>(y) * picture.width + x]; };
  const auto learn = [&](int x, int y, int dx, int dy) {
    if (x + dx < 0 || x + dx >= picture.width || y + dy < 0 || y + dy >= picture.height) return;
    const Vec2 through = wayAt(x + dx, y + dy) + Vec2{static_cast<float>(dx) * stepX, static_cast<float>(dy) * stepY};
    if (size(through) < size(wayAt(x, y))) wayAt(x, y) = through;
  };
  for (const int down : {1, -1}) {
    for (int y = down > 0 ? 0 : picture.height - 1; y >= 0 && y < picture.height; y += down) {
      for (int x = 0; x < picture.width; ++x) {
        learn(x, y, 0, -down);
        learn(x, y, -1, 0);
      }
      for (int x = picture.width - 1; x >= 0; --x) learn(x, y, 1, 0);
    }
  }
  changeColours(picture, [&](int x, int y, Colour colour) {
    return mix(colour, toColour(kKey), kStrength * saturate(1 - std::sqrt(size(wayAt(x, y))) / kRadius));
  });
}

/// Where a light shows on the picture. Nothing if it is outside, or if something other than its own object hides it.
std::optional<Vec2> sighting(const World& world, const Object& light) {
  const Camera& camera = world.camera();
  const Vec3 offset = light.position() - camera.frame.origin, d = camera.frame.along(offset);
  const Vec2 place =
      Vec2{d.x * camera.focal / d.y - camera.shift, d.z * camera.focal / d.y} * (1 / Camera::kPictureWidth);
  if (!(d.y > 0 && std::abs(place.x) < 0.5F && std::abs(place.y) < world.settings().screen.tallness() / 2))
    return std::nullopt;
  const Rays ray{everywhere(camera.frame.origin), everywhere(unit(offset)), {}, everywhere(length(offset)), 1};
  Hits hits{};
  world.intersect(ray, visibility::kPlain, hits);
  return hits.found == 0 || world.body(hits.body[0]).object == &light ? std::optional(place) : std::nullopt;
}

/// A halo round the light, and discs and octagons on the line from it through the picture's middle.
void addFlare(Vec2 light, Colour tint, Picture& picture) {
  struct Flare {
    float along, radius;  ///< 1 is at the light, and 0 in the middle
    Colour colour;
    bool octagonal, rimmed;
  };
  static constexpr std::array kFlares{
      Flare{0.55F, 0.018F, {0.2F, 0.16F, 0.08F}, false, false}, Flare{0.25F, 0.04F, {0.06F, 0.14F, 0.08F}, true, false},
      Flare{-0.2F, 0.012F, {0.2F, 0.2F, 0.26F}, false, false},  Flare{-0.5F, 0.06F, {0.15F, 0.08F, 0.16F}, true, true},
      Flare{-0.8F, 0.028F, {0.08F, 0.12F, 0.22F}, true, false}, Flare{-1.2F, 0.11F, {0.14F, 0.1F, 0.06F}, false, true}};
  changeColours(picture, [&](int x, int y, Colour colour) {
    const Vec2 place = placeOf(picture, x, y), fromLight = place - light;
    const float distance = length({fromLight.x, fromLight.y, 0});
    Colour added = splat(square(saturate(1 - distance / 0.12F)) / (1 + 40 * distance) +
                         0.1F * saturate(1 - std::abs(distance - 0.07F) / 0.008F));
    for (const Flare& flare : kFlares) {
      const Vec2 offset = place - light * flare.along;
      const Vec3 d = abs(Vec3{offset.x, offset.y, 0}) / flare.radius;
      if (largest(d) > 1) continue;
      const float r = flare.octagonal ? max(largest(d), (d.x + d.y) / std::numbers::sqrt2_v<float>) : length(d);
      added +=
          flare.colour * (saturate(12 * (1 - r)) * (flare.rimmed ? 0.3F + 0.7F * square(square(r)) : 1 - 0.5F * r));
    }
    return colour + (kWhite - min(colour, kWhite)) * min(added * tint, kWhite);
  });
}

void addFlares(const World& world, Picture& picture) {
  constexpr int kMostFlares = 32;
  int count = 0;
  for (const Object& object : world.scene().objects) {
    if (!object.lamp || !object.lamp->flares || largest(object.lamp->intensity) <= 0) continue;
    const auto place = sighting(world, object);
    if (place && count++ < kMostFlares)
      addFlare(*place, max(object.lamp->intensity, {}) / max(largest(object.lamp->intensity), 255), picture);
  }
}

Colour sepiaOf(Colour colour) { return Colour{1, 0.85F, 0.62F} * dot(colour, {0.299F, 0.587F, 0.114F}); }

}  // namespace

void applyGlobalEffects(const World& world, Picture& picture) {
  for (const GlobalEffect& effect : world.scene().globalEffects) {
    const auto blendIn = [&](auto target) {
      changeColours(picture, [&](int, int, Colour colour) { return mix(colour, target(colour), effect.progress); });
    };
    switch (effect.kind) {
      // clang-format off
      case GlobalEffect::Kind::kLensFlare: addFlares(world, picture); break;
      case GlobalEffect::Kind::kHaze: addHaze(picture); break;
      case GlobalEffect::Kind::kNegative: blendIn([](Colour colour) { return kWhite - min(colour, kWhite); }); break;
      case GlobalEffect::Kind::kSepia: blendIn(sepiaOf); break;
      case GlobalEffect::Kind::kFade: blendIn([](Colour) { return Colour{}; }); break;
        // clang-format on
    }
  }
}

}  // namespace reimagine
