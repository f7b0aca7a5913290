#include "tracer/renderer.h"

#include <fmt/format.h>
#include <tbb/enumerable_thread_specific.h>

#include "base/parallel.h"
#include "tracer/film.h"
#include "tracer/global_effects.h"
#include "tracer/integrator.h"

namespace reimagine {
namespace {

constexpr int kTileSide = 32;
constexpr std::size_t kSamplesPerBatch = 2048;

std::vector<Tile> tilesOf(const Screen& screen) {
  std::vector<Tile> tiles;
  for (int top = 0; top < screen.height; top += kTileSide) {
    for (int left = 0; left < screen.width; left += kTileSide) {
      tiles.push_back({left, top, std::min(left + kTileSide, screen.width), std::min(top + kTileSide, screen.height)});
    }
  }
  return tiles;
}

std::vector<PixelSum> pixelsOf(const Tile& tile) {
  std::vector<PixelSum> pixels;
  for (int y = tile.top; y < tile.bottom; ++y) {
    for (int x = tile.left; x < tile.right; ++x) pixels.push_back({{x, y}});
  }
  return pixels;
}

/// What one thread needs to work on a picture.
struct Worker {
  Integrator integrator;
  Samples samples{};

  void traceCentres(const Tile& tile, Film& film) {
    samples.layOutCentres(tile);
    integrator.trace(samples.packets(), 1);
    film.store(samples.packets());
  }

  void addSamples(std::span<PixelSum> pixels, const SamplePattern& pattern) {
    while (!pixels.empty()) {
      const auto batch = pixels.first(std::min(pixels.size(), kSamplesPerBatch / pattern.places.size()));
      samples.layOut(batch, pattern);
      integrator.trace(samples.packets(), pattern.side);
      samples.addTo(batch, pattern.places.size());
      pixels = pixels.subspan(batch.size());
    }
  }

  void store(std::span<const PixelSum> pixels, Film& film) {
    samples.holdMeans(pixels);
    film.store(samples.packets());
  }

  void traceGrids(std::vector<PixelSum> pixels, const SamplePattern& grid, Film& film) {
    addSamples(pixels, grid);
    store(pixels, film);
  }

  /// Every edge gets four samples. A stark one gets the rest of its grid unless those agree with each other and with
  /// its centre, which they do when the edge lies in the neighbouring pixel.
  void refine(Edges edges, int edgeLevel, Film& film) {
    static const SamplePattern kMild = turnedFour(2), kFirst = turnedFour(4), kRest = otherTwelve();
    traceGrids(std::move(edges.mild), kMild, film);
    addSamples(edges.stark, kFirst);
    const auto settled = std::stable_partition(edges.stark.begin(), edges.stark.end(), [&](const PixelSum& sum) {
      const Colour centre = toColour(film.picture().at(sum.pixel.x, sum.pixel.y));
      return max(sum.contrast, largest(abs(centre - min(sum.colour / sum.count, kWhite)))) >
             fromByte(mildContrast(edgeLevel));
    });
    addSamples({edges.stark.begin(), settled}, kRest);
    store(edges.stark, film);
  }
};

}  // namespace

Rendering render(const World& world, const ProgressCallback& progress) {
  const Settings& settings = world.settings();
  const int side = settings.samplesPerSide;
  const std::vector<Tile> tiles = tilesOf(settings.screen);
  Film film(settings);

  tbb::enumerable_thread_specific<Worker> workers([&] { return Worker{Integrator(world)}; });
  const auto forEachTile = [&](double shareOfWork, auto work) {
    parallelFor(tiles.size(), [&](std::size_t k) {
      const embree::FlushToZero flushToZero;
      work(workers.local(), k);
      if (progress) progress(shareOfWork / static_cast<double>(tiles.size()));
    });
  };
  const auto traceCentres = [&](Worker& worker, std::size_t k) { worker.traceCentres(tiles[k], film); };

  if (side == 1) {
    forEachTile(1, traceCentres);
  } else if (!settings.adaptive || world.camera().aperture > 0) {
    const SamplePattern grid = fullGrid(side);
    forEachTile(1, [&](Worker& worker, std::size_t k) { worker.traceGrids(pixelsOf(tiles[k]), grid, film); });
  } else {
    // All edges are found before any is refined, so no tile sees a neighbour half done.
    std::vector<Edges> edges(tiles.size());
    forEachTile(0.4, traceCentres);
    forEachTile(0, [&](Worker&, std::size_t k) { edges[k] = film.findEdges(tiles[k], world.environment().edgeLevel); });
    forEachTile(0.6, [&](Worker& worker, std::size_t k) {
      worker.refine(std::move(edges[k]), world.environment().edgeLevel, film);
    });
  }

  applyGlobalEffects(world, film.picture());
  Rendering rendering{std::move(film).develop(), {}};
  for (const Worker& worker : workers) rendering.rays += worker.integrator.counts();
  return rendering;
}

Renderer::Renderer(const std::string& embreeConfiguration)
    : device_(std::make_unique<embree::Device>(embreeConfiguration)), cache_(std::make_unique<MeshCache>(*device_)) {}

Renderer::~Renderer() = default;

std::shared_ptr<const World> Renderer::prepare(Scene scene, const Settings& settings) {
  return std::make_shared<World>(std::move(scene), settings, *cache_);
}

std::string Renderer::describe() const {
  return fmt::format("Embree {}, packets of {} rays; shading in {}", device_->version(), device_->packetWidth(),
                     kernelInstructions());
}

}  // namespace reimagine
