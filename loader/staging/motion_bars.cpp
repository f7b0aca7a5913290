// The bars that move an actor.
#include "base/text.h"
#include "loader/staging/bars.h"

namespace reimagine::staging {
namespace {

using tddd::readFract;

/// The 3.0 chunks add speeds and spline flags.
Key readKey(BarChunk& bar) {
  Key key{tddd::readVector(bar.in)};
  if (bar.id.back() == '2') key.pace = {readFract(bar.in), readFract(bar.in), bar.flag(0), bar.flag(1)};
  bar.detail =
      fmt::format("{:g}, {:g}, {:g}{}", key.value.x, key.value.y, key.value.z, key.pace.spline ? " by spline" : "");
  return key;
}

FollowPath readFollowPath(ByteReader& in) {
  FollowPath follow;
  follow.speedUpFrames = static_cast<float>(readFrameCount(in));
  follow.startSpeed = readFract(in);
  follow.slowDownFrames = static_cast<float>(readFrameCount(in));
  follow.endSpeed = readFract(in);
  follow.path = readPaddedText(in);
  return follow;
}

Cue readCue(BarChunk& bar, std::string_view settings, const Source& source, Library& library) {
  constexpr float kMostPictures = 9999;
  ByteReader& in = bar.in;
  Cue cue{bar.flags};
  for (const char type : settings) {
    if (type == 's') {
      cue.subgroup = tddd::readName(in);
      in.skip(std::min<std::size_t>(in.left(), 2));
    } else if (type == 'b') {
      const float last = max(1, min(*std::max_element(cue.values.begin(), cue.values.end()), kMostPictures));
      cue.reel = library.reel(in.text(std::min<std::size_t>(in.left(), 256)), static_cast<int>(last), "brush", source,
                              ColourZero::kPreference);
    } else {
      cue.values.push_back(type == 'f' ? readFract(in) : static_cast<float>(in.i32()));
    }
  }
  return cue;
}

/// Returns whether `name` is that of a global effect. Each is a pass over the picture, so they may not pile up.
bool addGlobalEffect(const std::string& name, BarChunk& bar, Actor& actor, Diagnostics& diagnostics) {
  using enum GlobalEffect::Kind;
  constexpr auto kNames = std::to_array<std::pair<std::string_view, GlobalEffect::Kind>>({{"lensfl", kLensFlare},
                                                                                          {"glblfl", kLensFlare},
                                                                                          {"newfl", kLensFlare},
                                                                                          {"haze", kHaze},
                                                                                          {"negat", kNegative},
                                                                                          {"cepia", kSepia},
                                                                                          {"sepia", kSepia},
                                                                                          {"fade", kFade}});
  const auto* known =
      std::find_if(kNames.begin(), kNames.end(), [&](const auto& row) { return name.starts_with(row.first); });
  const auto overlaps = [&](const auto& other) { return other.first <= bar.last && other.last >= bar.first; };
  if (known == kNames.end() || (foldCase(actor.name) != "globals" && actor.kind != Actor::Kind::kGlobals)) return false;
  if (std::count_if(actor.globalEffects.begin(), actor.globalEffects.end(), overlaps) >=
      std::ptrdiff_t{limits::kLayers})
    return false;
  bar.addTo(actor.globalEffects, known->second);
  diagnostics.note("{}: the global effect \"{}\" is a likeness, since the layout of its settings is not known",
                   bar.in.file(), bar.detail);
  return true;
}

void readEffect(BarChunk& bar, Actor& actor, const Source& source, Library& library) {
  Diagnostics& diagnostics = library.diagnostics();
  bar.detail = storedFileName(readPaddedText(bar.in));
  const std::string name = foldCase(bar.detail.substr(0, bar.detail.rfind('.')));
  if (addGlobalEffect(name, bar, actor, diagnostics)) return;
  const auto* kind = std::find_if(kEffectKinds.begin(), kEffectKinds.end(),
                                  [&](const EffectKind& k) { return name.starts_with(k.name); });
  if (kind == kEffectKinds.end()) {
    return diagnostics.warn("{}: the effect \"{}\" on \"{}\" is not rendered", bar.in.file(), bar.detail, actor.name);
  }
  const int slot = bar.id[1] == 'P' ? 0 : static_cast<unsigned char>(bar.id[1]);  // SPFX, then S2FX and so on
  bar.addTo(actor.effects, Effect{kind, readCue(bar, kind->settings, source, library), bar.detail, slot});
}

}  // namespace

bool readMotionBar(BarChunk& bar, Actor& actor, const Source& source, Library& library) {
  const std::string& id = bar.id;
  ByteReader& in = bar.in;
  if (id == "POSN" || id == "POS2") {
    bar.addTo(actor.positions, readKey(bar));
  } else if (id == "ALGN" || id == "ALN2") {
    bar.addTo(actor.alignments, readKey(bar));
  } else if (id == "OSIZ" || id == "OSZ2") {
    bar.addTo(actor.sizes, readKey(bar));
  } else if (id == "PTH2") {
    const FollowPath follow = readFollowPath(in);
    bar.detail = "follows " + follow.path;
    bar.addTo(actor.positions, follow);
  } else if (id == "PALN") {
    using enum FaceForward::Conforms;
    bar.detail = bar.flag(1) || bar.flag(2) ? "conforms to its path" : "aligned to its path";
    bar.addTo(actor.alignments, FaceForward{bar.flag(0), bar.flag(2) ? kPoints : bar.flag(1) ? kObjects : kNothing});
  } else if (id == "TALN") {
    const float firstRoll = readFract(in), lastRoll = readFract(in);
    const std::string target = readPaddedText(in);
    bar.detail = "tracks " + (target.empty() ? "nothing" : target);
    if (!target.empty()) bar.addTo(actor.alignments, Track{target, firstRoll, lastRoll});
  } else if (id == "HING" || id == "ASSC") {
    const std::string other = readPaddedText(in);
    bar.detail = (id == "HING" ? "hinged on " : "moves with ") + other;
    if (!other.empty()) bar.addTo(actor.links, Link{other, id == "ASSC"});
  } else if (id[0] == 'S' && id.ends_with("FX")) {
    readEffect(bar, actor, source, library);
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::staging
