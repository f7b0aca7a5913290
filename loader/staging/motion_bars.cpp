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

void readEffect(BarChunk& bar, Actor& actor, Diagnostics& diagnostics) {
  bar.detail = storedFileName(readPaddedText(bar.in));
  const std::string name = foldCase(bar.detail.substr(0, bar.detail.rfind('.')));
  const auto* kind = std::find_if(kEffectKinds.begin(), kEffectKinds.end(),
                                  [&](const EffectKind& k) { return name.starts_with(k.name); });
  if (kind == kEffectKinds.end()) {
    return diagnostics.warn("{}: the effect \"{}\" on \"{}\" is not rendered", bar.in.file(), bar.detail, actor.name);
  }
  Cue cue{bar.flags};
  for (const char type : kind->settings)
    cue.values.push_back(type == 'f' ? readFract(bar.in) : static_cast<float>(bar.in.i32()));
  bar.addTo(actor.effects, Effect{kind, std::move(cue)});
}

}  // namespace

bool readMotionBar(BarChunk& bar, Actor& actor, Diagnostics& diagnostics) {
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
    if (bar.flag(1) || bar.flag(2))
      diagnostics.warn("{}: \"{}\" is aligned to its path, but not bent to conform to it", in.file(), actor.name);
    bar.detail = "aligned to its path";
    bar.addTo(actor.alignments, FaceForward{bar.flag(0)});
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
    readEffect(bar, actor, diagnostics);
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::staging
