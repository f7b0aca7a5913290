// The contact sheet of docs/textures.md.
#include "model/generators/solids.h"
#include "scenes/src/project.h"
#include "scenes/src/samples.h"
#include "scenes/src/writers/lettering.h"

namespace reimagine::writers {
namespace {

enum class Form { kBall, kCard, kGlowingCard, kFog, kBeam };

/// On a card, the texture's XY faces the camera unless `angles` say otherwise.
struct Swatch {
  std::string name;
  Form form = Form::kBall;
  Rgba8 colour{};
  std::vector<double> values{};
  Vec3 size = splat(16), angles = form == Form::kCard || form == Form::kGlowingCard ? Vec3{90, 0, 0} : Vec3{};
  Vec3 position{};
  Data below{};  ///< layers that it reads
};

constexpr int kSwatchWidth = 66, kSwatchHeight = 70, kSwatchColumns = 9;
constexpr float kSwatchRadius = 28;

std::vector<Swatch> swatches() {
  using enum Form;
  constexpr Rgba8 kIvory{240, 225, 190}, kSteel{165, 175, 190}, kWater{70, 140, 210}, kNight{40, 45, 70};
  constexpr Rgba8 kOak{185, 118, 0}, kWhiteLevels = grey(255);
  constexpr Vec3 kTilted{60, 15, 0};
  const Data agate =
      texture({.file = "Agate", .values = {12, 9, 8.4, 0, 0.6, 0.7, 1, 230, 180, 155, 230, 180, 100, 180, 100, 50}});
  const Data kept = agate + texture({.file = "Check-A"});
  const Data tiles = texture({.file = "Mosaic", .values = {10, 255, 0, 0, 0, 0, 255, 0.4, 0.3, 0, 0, 100, -1, 0, -1}});
  const auto chequered = [](double r, double g, double b, double filter = 0) {
    return texture(
        {.file = "Checks", .values = {14, r, g, b, 0, 0, 0, filter, filter, filter}, .angles = {20, 20, 20}});
  };
  const std::vector<double> shapes{200, 40, 40, 0, 0, 0, 0, 0, 0, 0.65, 0.25, 1};
  const std::vector<double> comb{250, 200, 40, 200, 90, 10, 0, 0, 0, 0, 0.2, 0.2, 14};
  const std::vector<double> paint{14, 14, 14, 0.5, 2, 2, 0.5, 230, 40, 30, 250, 220, 60, 30, 80, 220};
  const std::vector<double> windows{4, 5, 30, 0, 0.6, 0, 0.4, 0, 255, 250, 170, 255, 170, 60};
  const std::vector<double> ragged{0, 0, 0, 0, 255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 1, 1};
  return {
      {"Agate", kBall, kWhiteLevels, {12, 9, 8.4, 0, 0.6, 0.7, 1, 230, 180, 155, 230, 180, 100, 180, 100, 50}},
      {"BathTile", kCard, {90, 190, 200}, {18, 11, 0.12, 0.08, 0.7, 0.5, 0.5, 0, 240, 240, 230}},
      {"BlobF", kBall, {230, 130, 50}, {12, 3, 0.5, 0.4, 0, 0, 0.52, 0.55, 0.95, 1, 255, 255, 255}},
      {"BmpBrnch", kCard, kIvory, {8, 0.6, 150, 80, 50, 0.8, 1, 0.2, 5, 0.8}},
      {"Branches", kCard, kIvory, {8, 0.4, 70, 40, 20, 0.8, 1, 0.2, 5}},
      {.name = "BrghtMap", .colour = kNight, .values = {255, 220, 60, -1}, .below = chequered(255, 220, 60)},
      {"Bump", kBall, kIvory, {10, 4, 0.5, 0.5, 0.7}},
      {"BumpNoiz", kBall, kWater, {10, 10, 5, 0, 0.4, 0, 0.2}},
      {"Camo", kBall, {150, 150, 95}, {14, 1, 85, 110, 55, 120, 85, 50, 45, 60, 35, 25, 25, 20}},
      {"Caustics", kBeam, {110, 220, 255}, {6, 0, 0, 10, 2, 0, 0, 0, 0, 1}},
      {.name = "Check-A", .colour = kWhiteLevels, .below = agate},
      {.name = "Check-B", .colour = kWhiteLevels, .size = splat(18), .angles = kTilted, .below = kept + tiles},
      {"Checks2", kBall, kIvory, {14, 200, 30, 30}, splat(16), kTilted},
      {.name = "ClipMap", .colour = kWater, .below = chequered(0, 0, 0)},
      {.name = "ClipTran", .colour = kWater, .below = chequered(0, 0, 0, 255)},
      {"Clouds", kBall, kWhiteLevels, {60, 120, 235, 255, 255, 255}, {22, 22, 12}},
      {"ClrNoiz2", kBall, kIvory, paint},
      {"CndyAppl", kBall, {255, 30, 40}},
      {"ColrNoiz", kBall, kWhiteLevels, {0, 0, 140, 140, 140, 0.3, 0.3, 0.3, 0.2}, splat(10)},
      {"Confetti", kBall, kIvory, {3, 0.3, 0.6, 255, 30, 60, 30, 90, 255}},
      {"CoolFir",
       kGlowingCard,
       {150, 210, 255},
       {0, 0, 0, 0, 40, 80, 255, 0, 0, 0, 0, 255, 255, 255, 1, 3},
       {32, 32, 20},
       {}},
      {"Cracks", kBall, {215, 170, 120}, {0, 1, 2, 0.1, 1, 0.2, -1, -1, 50, 30, 20, 0, 1, 0.5}},
      {"Crumpled", kBall, kSteel, {10, 10, 10, 1, 1, 4, 0.2, -0.7, 0, 2, 0, 0, 0, 0.6, 1}},
      {"DancSprk", kGlowingCard, {20, 10, 70}, {8, 0.4, 190, 220, 255, 0, 3, 0, 0, 0, 0, 1, 1, 0.2, 5}},
      {"DethStar", kCard, kSteel, {14, 14, 14, 1.69, 1.69, 1.69, 0.1, -0.9, 90, 95, 105, 0, 0, 0.5, 0.5}},
      {"DinoSkin", kBall, {60, 95, 45}, {7, 7, 7, 2, 0.3, 0.6, 2, 1, 0, 0.5, 175, 190, 90, 1.2, 0.5}},
      {"Dirt", kBall, kIvory, {80, 55, 30, 0, 0, 0, 0, 0, 0, 1, 0.5, 1}},
      {"Disturbed", kCard, kWater, {0.6, 6, 26}},
      {"DithCirc", kCard, kIvory, shapes, splat(14)},
      {"DithRect", kCard, kIvory, shapes, splat(14)},
      {"DripDrop", kCard, kWater, {0, 40, 3, 4, 5, 6, 1, 0.4, 0.7}},
      {"EasyWood", kBall, {225, 175, 105}, {130, 70, 25, 0, 0, 0, 0, 0, 0, 4, 4, 30, 1, 0.7, 0.3}, splat(16), kTilted},
      {"Fakely", kBall, kIvory, {0, 0, 0, 0, 0, 0, 0.7, 0, 255, 90, 200, 30, 40, 160}},
      {"FilNoiz2", kBall, kIvory, {14, 14, 14, 0.5, 2, 2, 0.5, 0, 0, 0, 60, 160, 255, 255, 255, 255}},
      {"Fire",
       kGlowingCard,
       {},
       {1.2, 1, 255, 255, 0, 255, 0, 0, 0, 0, 0, 255, 255, 255, 0, 1},
       {110, 95, 95},
       {90, 0, 0},
       {0, 0, -28}},
      {"FireBall", kBall, kWhiteLevels, {0, 255, 255, 100, 200, 30, 0, 0.4}, splat(18)},
      {.name = "FogPaint",
       .form = kFog,
       .values = {60, 0.6, 0, 0, 255, 230, 120, 0, 220, 60, 160},
       .below = texture({.file = "ColrNoiz", .values = {0, 0, 150, 0, 0, 0, 0, 0, 1}, .size = splat(14)})},
      {"FogTop", kFog, kWhiteLevels, {60, 0.5, 1, 1}, splat(22)},
      {"FractalColor", kBall, kNight, {18, 5, 0.5, 0.5, 0, 0, 0.5, 0.2, 0.5, 30, 150, 150, 250, 240, 190}},
      {"FrnchWin", kBeam, kIvory, {3, 2, 0.15, 0.1, 0.15}},
      {"FrogSkin", kBall, {110, 175, 60}, {11, 35, 70, 25, 220, 225, 120, 0.4, 0.4, 1}, splat(24)},
      {"Fuzz", kBall, kWater, {7, 7, 7, 0.3, 1, 4, 0.2, 0.7, 0.6, 255, 255, 255}},
      {"Ghost", kFog, {170, 255, 210}, {200, 0.5}},
      {"Hardwood", kBall, kOak, {3, 3, 36, 2, 0.3, 0.6, 2, -0.1, 75, 54, 5, 65, 37, 0, 20}, splat(16), {10, 70, 0}},
      {"Hexez", kCard, kNight, comb, splat(12)},
      {"Honeycomb", kCard, kNight, comb, splat(12)},
      {.name = "KColr-B",
       .colour = kWhiteLevels,
       .values = {0, 0, 100, 0, 0, 0, 0, 0, 100, 100, 100, 100, 100, 100},
       .below = kept + tiles},
      {"Leather", kBall, {150, 85, 45}, {3, 3, 3, 0.4, 0.6, 0, 0, 0, 0, 0, 0, 0, 0, 0, -2}},
      {"LinearSm", kBall, kIvory, {-15, 30, 0, 200, 30, 30}},
      {"LinearTurb", kBall, kIvory, {-5, 10, 0, 14, 12, 4, 0.5, 0.5, 0, 0, 200, 30, 30}},
      {"Metals", kBall, kWhiteLevels, {}, splat(32)},
      {"MntnTop", kBall, {95, 80, 65}, ragged, {12, 12, 7}},
      {"Mosaic", kBall, kWhiteLevels, {10, 255, 0, 0, 0, 0, 255, 0.4, 0.1, 180, 180, 180, -1, 0, -1}},
      {"Nebula", kFog, {255, 85, 0}, {100, 0.8, 0, 5, 0.2, 1, 1, 0, 0, 0, 0, 0, 0, 255, 255, 100}, splat(9)},
      {"Pastella", kBall, kWhiteLevels, {14, 0, 255, 140, 160, 130, 200, 255, 255, 240, 130, 140, 235, 160}},
      {"Pebbled", kBall, kIvory, {8, 8, 8, 0.5, 1, 4, 0.2, 0.6, 0, 0.5, 80, 65, 50, 0.6, 1}},
      {"Peened", kBall, kSteel, {8, 8, 8, 0.5, 1, 4, 0.2, -0.6, 0, 0.5, 70, 70, 80, 0.6, 1}},
      {"RadChks", kCard, kIvory, {9, 20, 12, 30, 60, 130}},
      {"RadComb", kCard, kNight, comb, splat(8)},
      {"RadWind", kBall, kNight, windows, splat(16), {25, 0, 0}},
      {"Rain", kCard, kWater, {0, 9, 2, 3, 2.5, 3, 1, 0.4, 0.5}, splat(28)},
      {"Rainbow", kBall, kWhiteLevels, {255, 30, 30, 0, 0, 30, 255, 30, 0, 0, 30, 60, 255}, splat(16), {35, 0, 45}},
      {"RdDitCir", kCard, kIvory, shapes, splat(9)},
      {"RdDitRec", kCard, kIvory, shapes, splat(9)},
      {"RectWind", kCard, kNight, {5, 7, 5, 0, 0.6, 0, 0.4, 0, 255, 250, 170, 255, 170, 60}},
      {"RefNoiz2", kBall, kSteel, {14, 14, 14, 0.5, 2, 2, 0.5, 0, 0, 0, 200, 120, 40, 255, 255, 255}},
      {"SoftEdge", kBeam, kIvory, {0.6, 0.4, 14}},
      {"Spark",
       kGlowingCard,
       {20, 10, 70},
       {0, 3, 190, 220, 255, 0, 0, 0, 0, 0, 0, 5, 0.6, 2, 4},
       {32, 4, 20},
       {0, 0, 90}},
      {"Splotch", kBall, kIvory, {1, 1, 0.9, 0.83, 0.65, 0.73, 1, 0.5, 0, 0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1}},
      {"Star", kGlowingCard, kWhiteLevels, {28, 15, 6, 0, 1, 255, 128, 64}},
      {"Strobe", kBeam, kWhiteLevels, {1, 255, 40, 40, 40, 40, 255, 0.25}},
      {"Terra", kBall, kWhiteLevels, {0, 0.2, 10, 2, 1, 90, 150, 60, 0.2, 1, 30, 80, 200, 0.14, 1}, splat(24)},
      {.name = "Trans_Mod",
       .colour = kWater,
       .values = {255, 255, 255, 1, 255, 255, 255},
       .below = chequered(255, 255, 255)},
      {.name = "Transpar", .colour = kWhiteLevels, .values = {0.7}, .below = tiles},
      {"TubeWind", kBall, kNight, windows},
      {"Twinkle", kGlowingCard, kWhiteLevels, {255, 255, 230, 255, 120, 80, 170, 200, 255, 28, 1}},
      {"VeinedMarble", kBall, kIvory, {24, 5, 0.5, 0.5, 0, 0, 4, 14, 1.2, 0.9, 50, 70, 70}, splat(16), {0, 40, 0}},
      {"Warning_Line", kCard, kSteel, {200, 160, 30, 0, 0, 0, 10}, {28, 16, 16}, {}},
      {"Waves", kCard, kWater, {10, 0.5}},
      {"WormVein", kBall, {20, 30, 200}, {40, 0.5, 1, 0, 0.3, 0.5, 255, 255, 255, -1, 0, 0, 50, 50, 50, -1}, splat(20)},
      {"Wrinkle", kBall, kWhiteLevels, {6, 6, 30, 1, 0.5, 4, 0.1, 0.4, 175, 130, 85, 70, 45, 25}},
  };
}

Data sampleOf(const Swatch& swatch, Vec3 at) {
  constexpr int kOnLight = 2;
  const bool lit = swatch.form == Form::kBeam;
  const Data layers = swatch.below + texture({.file = swatch.name,
                                              .values = swatch.values,
                                              .flags = lit ? kOnLight : 0,
                                              .position = swatch.position,
                                              .size = swatch.size,
                                              .angles = swatch.angles});
  Node node{.name = swatch.name,
            .dialect = kImagine,
            .position = at,
            .size = splat(kSwatchRadius),
            .colour = swatch.colour,
            .more = layers};
  if (swatch.form == Form::kBall || swatch.form == Form::kFog) {
    node.shape = kSphere;
    node.specular = 150;
    node.hardness = 100;
    if (swatch.form == Form::kFog) node.more += chunk("FOGL", fracts({0.1}));
    return node;
  }
  node.mesh =
      makeParallelogram(at - Vec3{1, 0, 1} * kSwatchRadius, {2 * kSwatchRadius, 0, 0}, {0, 0, 2 * kSwatchRadius});
  node.bright = swatch.form == Form::kGlowingCard;
  if (!lit) return node;

  // The card is so dark that only its own strong lamp shows on it.
  node.colour = grey(20);
  node.more = "";
  node.children = Node{.name = "LAMP",
                       .dialect = kImagine,
                       .position = at - Vec3{0, 70, 0},
                       .size = {kSwatchRadius - 1, 70, kSwatchRadius - 1},
                       .lamp = kPoint | (swatch.name == "SoftEdge" ? kRound : kRectangular),
                       .intensity = toColour(swatch.colour) * 3200,
                       .more = layers};
  return node;
}

}  // namespace

void writeSwatches(const Folder& parent) {
  const Folder folder{parent.root / "features"};
  const std::vector<Swatch> all = swatches();
  const int rows = (static_cast<int>(all.size()) + kSwatchColumns - 1) / kSwatchColumns;
  Picture labels(Screen{kSwatchColumns * kSwatchWidth, rows * kSwatchHeight});
  std::fill(labels.pixels.begin(), labels.pixels.end(), grey(0));
  const Vec3 extent{static_cast<float>(labels.width), 0, static_cast<float>(labels.height)};

  std::vector<Data> objects{sun({-16000, -28000, 20000}, 225, false)};
  for (int k = 0; k < std::ssize(all); ++k) {
    const int x = k % kSwatchColumns * kSwatchWidth + kSwatchWidth / 2, y = k / kSwatchColumns * kSwatchHeight + 32;
    objects.push_back(sampleOf(all[k], {static_cast<float>(x), 0, extent.z - static_cast<float>(y)}));
    letter(labels, all[k].name, x, y + 31, grey(255));
  }
  const Bytes bytes = encodeIlbm(labels, ColourMode::kTrue24);
  folder.put("labels.iff", {bytes.begin(), bytes.end()});
  objects.push_back(Node{.name = "LABELS",
                         .dialect = kImagine,
                         .mesh = makeParallelogram({0, 30, 0}, {extent.x, 0, 0}, {0, 0, extent.z}),
                         .bright = true,
                         .more = brush({.file = "labels.iff", .size = extent + Vec3{0, 40, 0}}) +
                                 texture({.file = "Checks", .values = {7, 255, 255, 255}, .mixing = 0.06})});

  constexpr float kDistance = 12000;  // so far that every sample is seen from the front
  folder.put("swatches.cel", cellFile({.position = extent / 2 - Vec3{0, kDistance - 30, 0},
                                       .focal = 320 * kDistance / extent.x,
                                       .ambient = grey(70),
                                       .horizon = {200, 170, 150},
                                       .zenith = {235, 240, 255}},
                                      objects));
}

}  // namespace reimagine::writers
