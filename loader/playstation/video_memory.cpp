#include "loader/playstation/video_memory.h"

#include <utility>

#include "base/text.h"
#include "loader/identify.h"

namespace reimagine::playstation {
namespace {

constexpr int kUnset = -1;

/// A rectangle of video memory.
struct Window {
  int x, y, width, height;
  std::vector<int> cells = std::vector<int>(static_cast<std::size_t>(width) * height, kUnset);
  std::vector<const Path*> painters = std::vector<const Path*>(cells.size());

  void paint(const Tim::Block& block, const Path& file) {
    for (int row = std::max(y, block.y); row < std::min(y + height, block.y + block.height); ++row) {
      for (int column = std::max(x, block.x); column < std::min(x + width, block.x + block.width); ++column) {
        painters[(row - y) * width + column - x] = &file;
        cells[(row - y) * width + column - x] =
            block.cells[static_cast<std::size_t>(row - block.y) * block.width + column - block.x];
      }
    }
  }
  bool startsIn(const Tim::Block& b) const { return x >= b.x && x < b.x + b.width && y >= b.y && y < b.y + b.height; }
};

std::size_t commonPrefix(const std::string& a, const std::string& b) {
  return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

}  // namespace

void VideoMemory::findTims() {
  std::vector<Path> files;
  for (const Path& folder : library_.finder().assetFolders()) {
    const std::vector<Path> more = listFiles(library_.tree(), folder, true).files;
    files.insert(files.end(), more.rbegin(), more.rend());
  }
  const std::vector<Path> beside = listFiles(library_.tree(), model_.sceneFolder, false).files;
  files.insert(files.end(), beside.rbegin(), beside.rend());

  const std::string modelName = foldCase(Path(model_.name).stem().string());
  for (const Path& file : files) {
    if (identify(readBeginning(library_.tree(), file)) != Format::kTim) continue;
    survive(library_.diagnostics(), "that TIM is left out", [&] {
      for (Tim& tim : readTims(library_.read(file), file.string(), library_.diagnostics())) {
        candidates_.push_back({std::move(tim), commonPrefix(modelName, foldCase(file.stem().string())), file});
      }
    });
  }
}

VideoMemory::Page VideoMemory::decodePage(unsigned tsb, unsigned cba) const {
  const int depth = static_cast<int>(std::min(tsb >> 7 & 3, 2U)), shift = 2 - depth;
  Window pixels{static_cast<int>(tsb & 15) * 64, static_cast<int>(tsb >> 4 & 1) * 256, kPageSide >> shift, kPageSide};
  Window palette{static_cast<int>(cba & 63) * 16, static_cast<int>(cba >> 6 & 511), 256, 1};

  // A folder can hold TIMs for the same place. Chosen: the one that best suits this page is painted last.
  const auto suitability = [&](const Candidate* c) {
    return std::tuple(depth < Tim::k16Bits && palette.startsIn(c->tim.palette), c->tim.depth == depth, c->likeness);
  };
  std::vector<const Candidate*> order(candidates_.size());
  std::transform(candidates_.begin(), candidates_.end(), order.begin(), [](const Candidate& c) { return &c; });
  std::stable_sort(order.begin(), order.end(),
                   [&](const Candidate* a, const Candidate* b) { return suitability(a) < suitability(b); });
  for (const Candidate* candidate : order) {
    for (const Tim::Block* block : {&candidate->tim.pixels, &candidate->tim.palette}) {
      pixels.paint(*block, candidate->file);
      palette.paint(*block, candidate->file);
    }
  }
  for (const Path* file : std::set(pixels.painters.begin(), pixels.painters.end())) {
    if (file) library_.references().found.insert(*file);
  }

  Page page;
  Bitmap::Level level{kPageSide, kPageSide, {}};
  for (int v = 0; v < kPageSide; ++v) {
    for (int u = 0; u < kPageSide; ++u) {
      int cell = pixels.cells[v * pixels.width + (u >> shift)];
      if (cell != kUnset && depth < Tim::k16Bits) cell = palette.cells[indexIn(cell, u, depth)];
      page.supplied.push_back(cell != kUnset);
      level.texels.push_back(cell == kUnset ? Rgba8{} : decodeTexel(cell));
    }
  }
  page.bitmap = std::make_shared<Bitmap>(Bitmap{{std::move(level)}});
  return page;
}

BitmapPtr VideoMemory::page(unsigned tsb, unsigned cba, Vec2 texel) {
  if (!std::exchange(searched_, true)) findTims();
  constexpr unsigned kPlaceAndDepth = 0x19F, kSixteenBits = 0x100;
  const auto [entry, isNew] = pages_.try_emplace({tsb & kPlaceAndDepth, tsb & kSixteenBits ? 0 : cba});
  if (pages_.size() > limits::kTexturePages)
    fail<LimitError>("{}: it is past the limit of {} texture pages", model_.name, limits::kTexturePages);
  if (isNew) entry->second = decodePage(tsb, cba);
  if (entry->second.supplied[static_cast<int>(texel.y) * kPageSide + static_cast<int>(texel.x)])
    return entry->second.bitmap;
  library_.references().missing.emplace(fmt::format("texture page {}", tsb & 31), "TIM");
  library_.diagnostics().warn(
      "{}: no TIM in {} or under --assets supplies texture page {}; its polygons are plain grey", model_.name,
      model_.sceneFolder.string(), tsb & 31);
  return nullptr;
}

}  // namespace reimagine::playstation
