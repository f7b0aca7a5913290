#include "loader/staging/staging.h"

#include "base/text.h"
#include "loader/staging/bars.h"
#include "loader/tddd/tddd.h"

namespace reimagine::staging {
namespace {

class StageReader {
 public:
  StageReader(const Source& source, Library& library)
      : source_(source), library_(library), diagnostics_(library.diagnostics()), roles_(source, library) {
    stage_.file = source.name;
    stage_.environment.worldSize = tddd::kWorldSize;
  }

  Loaded read(ByteSpan bytes, const std::string& file) {
    std::optional<int> frameCount;
    tddd::forEachChunk(iff::openForm(bytes, file, diagnostics_), diagnostics_, [&](iff::Chunk& chunk) {
      if (chunk.id == "MAXF") frameCount = chunk.body.u16();
      if (chunk.id == "SOBJ") readActor(chunk.body);
      return chunk.id == "MAXF" || chunk.id == "SOBJ" || chunk.id == "LOOP";
    });
    if (!frameCount) diagnostics_.warn("{}: it has no MAXF chunk; it plays until its last bar ends", file);
    stage_.frameCount = std::max(frameCount.value_or(lastFrame_), 1);
    return {"istg", "Imagine staging file", playStage(std::move(stage_), diagnostics_), {}, std::move(summaries_)};
  }

 private:
  void readActor(const ByteReader& body) {
    SceneSize(body.file()).addObjects(stage_.actors.size() + 1);
    Actor& actor = stage_.actors.emplace_back();
    ActorSummary& summary = summaries_.emplace_back();
    tddd::forEachChunk(body, diagnostics_, [&](iff::Chunk& chunk) {
      if (chunk.id == "NAME") summary.name = actor.name = tddd::readName(chunk.body);
      return chunk.id == "NAME" || chunk.id == "STGF" || chunk.id == "LYR0" || readBar(chunk, actor, summary);
    });
    const auto sort = [](auto&... timelines) {
      (std::stable_sort(timelines.begin(), timelines.end(),
                        [](const auto& a, const auto& b) { return a.first < b.first; }),
       ...);
    };
    sort(actor.roles, actor.positions, actor.alignments, actor.sizes, actor.links, actor.effects);
    // Before 3.0 these two had no bar of their own kind, and were known by name.
    if (actor.roles.empty() && foldCase(actor.name) == "camera") actor.kind = Actor::Kind::kCamera;
    if (actor.roles.empty() && foldCase(actor.name) == "globals") actor.kind = Actor::Kind::kGlobals;
  }

  bool readBar(iff::Chunk& chunk, Actor& actor, ActorSummary& summary) {
    constexpr std::size_t kHeaderSize = 6, kBareVector = 12;
    ByteReader& in = chunk.body;
    // The description gives POSN no header. Such a bar is a constant.
    const bool headless = (chunk.id == "POSN" && in.left() < kHeaderSize + kBareVector) || in.left() < kHeaderSize;
    BarChunk bar =
        headless ? BarChunk{chunk.id, in, 0, 1, 1} : BarChunk{chunk.id, in, readFlags(in), in.u16(), in.u16()};
    const bool backwards = bar.last < bar.first;
    bar.last = std::max(bar.first, bar.last);
    if (!roles_.read(bar, actor) && !readMotionBar(bar, actor, source_, library_)) return false;
    if (backwards) diagnostics_.warn("{}: the bar ends before it starts, and is taken to last one frame", in.where());
    summary.bars.push_back({chunk.id, bar.first, bar.last, bar.detail});
    lastFrame_ = std::max(lastFrame_, bar.last);
    return true;
  }

  const Source& source_;
  Library& library_;
  Diagnostics& diagnostics_;
  RoleReader roles_;
  Stage stage_;
  std::vector<ActorSummary> summaries_;
  int lastFrame_ = 1;
};

}  // namespace

Loaded load(ByteSpan bytes, const Source& source, Library& library) {
  return StageReader(source, library).read(bytes, source.name);
}

}  // namespace reimagine::staging
