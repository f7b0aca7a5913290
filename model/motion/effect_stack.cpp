#include "model/motion/effect_stack.h"

#include <map>
#include <set>

#include "base/limits.h"
#include "model/motion/blocking.h"

namespace reimagine {
namespace {

constexpr std::size_t kMostEffects = 4;

/// Counts the points and triangles that effects make anew in a frame.
class Workload {
 public:
  std::size_t of(const Bar<Effect>& bar, const Prop& prop) {
    const EffectKind::Work work = bar.content.kind->work;
    if (work == EffectKind::kMoves) return 0;
    const int steps = work == EffectKind::kExtrudes ? bar.last - bar.first + 1 : 0;
    const auto [entry, isNew] = known_.try_emplace({&prop, steps});
    if (!isNew) return entry->second;
    if (steps > 0) return entry->second = effects::grownTriangles(prop.figure, steps);
    for (const Object& object : prop.objects) {
      if (const Mesh* mesh = object.mesh(); mesh && !object.generated)
        entry->second += std::max(mesh->triangles.size(), mesh->points.size());
    }
    return entry->second;
  }

  /// With the costliest of the objects that the actor plays during the bar.
  std::size_t of(const Bar<Effect>& bar, const Actor& actor) {
    std::size_t most = 0;
    if (actor.roles.empty()) return 0;
    for (std::size_t k = barAt(actor.roles, bar.first); k <= barAt(actor.roles, bar.last); ++k) {
      if (const auto* role = std::get_if<PropRole>(&actor.roles[k].content.kind))
        most = std::max(most, of(bar, *role->prop));
    }
    return most;
  }

 private:
  std::map<std::pair<const Prop*, int>, std::size_t> known_;
};

void warnOfDeepStack(const Actor& actor, std::string_view file, Diagnostics& diagnostics) {
  std::multiset<int> ends;
  for (const Bar<Effect>& bar : actor.effects) {
    ends.erase(ends.begin(), ends.lower_bound(bar.first));
    ends.insert(bar.last);
    if (ends.size() > kMostEffects) {
      return diagnostics.warn("{}: \"{}\" has more than {} effects in frame {}; those that start last are left out",
                              file, actor.name, kMostEffects, bar.first);
    }
  }
}

}  // namespace

void checkEffects(const Stage& stage, Diagnostics& diagnostics) {
  struct Change {
    int frame;
    long amount;
    const Actor* actor;
    const Effect* effect;
  };
  Workload workload;
  std::vector<Change> changes;
  for (const Actor& actor : stage.actors) {
    warnOfDeepStack(actor, stage.file, diagnostics);
    for (const Bar<Effect>& bar : actor.effects) {
      const auto amount = static_cast<long>(workload.of(bar, actor));
      changes.push_back({bar.first, amount, &actor, &bar.content});
      changes.push_back({bar.last + 1, -amount, &actor, &bar.content});
    }
  }
  std::stable_sort(changes.begin(), changes.end(), [](const Change& a, const Change& b) {
    return std::pair(a.frame, a.amount) < std::pair(b.frame, b.amount);
  });
  long total = 0;
  for (const Change& change : changes) {
    total += change.amount;
    if (total <= static_cast<long>(limits::kTriangles)) continue;
    fail<LimitError>("{}: the effect \"{}\" on \"{}\" would take the scene past the limit of {} triangles", stage.file,
                     change.effect->name, change.actor->name, limits::kTriangles);
  }
}

void applyEffects(const Actor& actor, int frame, Performer& objects, std::string_view file, Diagnostics& diagnostics) {
  std::vector<const Bar<Effect>*> stack;
  for (const Bar<Effect>& bar : actor.effects) {
    if (bar.covers(frame) && stack.size() < kMostEffects) stack.push_back(&bar);
  }
  std::stable_sort(stack.begin(), stack.end(), [](auto* a, auto* b) { return a->content.slot < b->content.slot; });
  const Prop* prop = propAt(actor, frame);
  for (const Bar<Effect>* bar : stack) {
    Cue cue = bar->content.cue;
    cue.step = frame - bar->first + 1;
    cue.steps = bar->last - bar->first + 1;
    cue.firstFrame = bar->first;
    cue.figure = prop ? &prop->figure : nullptr;
    cue.giveUp = [&](std::string_view why) {
      diagnostics.warn("{}: the effect \"{}\" on \"{}\" does nothing: {}", file, bar->content.name, actor.name, why);
    };
    bar->content.kind->apply(cue, objects);
  }
}

}  // namespace reimagine
