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

std::vector<Pixel> pixelsOf(const Tile& tile) {
  std::vector<Pixel> pixels;
  for (int y = tile.top; y < tile.bottom; ++y) {
    for (int x = tile.left; x < tile.right; ++x) pixels.push_back({x, y});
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

  void traceGrids(std::span<const Pixel> pixels, Grid grid, Film& film) {
    const int side = grid.side;
    while (!pixels.empty()) {
      const auto batch = pixels.first(std::min(pixels.size(), kSamplesPerBatch / (side * side)));
      samples.layOutGrids(batch, grid);
      integrator.trace(samples.packets(), side);
      samples.averageGrids(batch, side);
      film.store(samples.packets());
      pixels = pixels.subspan(batch.size());
    }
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
    forEachTile(1, [&](Worker& worker, std::size_t k) { worker.traceGrids(pixelsOf(tiles[k]), {side}, film); });
  } else {
    // All edges are found before any is refined, so no tile sees a neighbour half done.
    std::vector<Edges> edges(tiles.size());
    forEachTile(0.4, traceCentres);
    forEachTile(0, [&](Worker&, std::size_t k) { edges[k] = film.findEdges(tiles[k], world.environment().edgeLevel); });
    forEachTile(0.6, [&](Worker& worker, std::size_t k) {
      worker.traceGrids(edges[k].mild, {.side = 2, .turned = true}, film);
      worker.traceGrids(edges[k].stark, {side}, film);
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
