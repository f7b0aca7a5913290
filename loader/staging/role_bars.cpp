// The bars that say what an actor is.
#include "base/text.h"
#include "loader/staging/bars.h"
#include "loader/tddd/tddd.h"
#include "model/motion/blocking.h"
#include "model/motion/morph.h"

namespace reimagine::staging {
namespace {

using tddd::readFract;
using tddd::readVector;

constexpr std::size_t kNameSize = 18;

Role readLight(BarChunk& bar) {
  // LIT2 has SHP2's bits, except that shadows are bit 4, and "no lens flare" is bit 7.
  Lamp lamp = tddd::decodeLamp((bar.flags & 3) == 0 ? bar.flags | 1 : bar.flags).value();
  lamp.shadows = bar.flag(4);
  lamp.flares = !bar.flag(7);
  if (bar.id == "LITE") {
    lamp = {.parallel = bar.flag(1),
            .beam = bar.flag(1) || bar.flag(2) ? Lamp::Beam::kRound : Lamp::Beam::kAllRound,
            .falloff = bar.flag(4) ? Lamp::Falloff::kInverse : Lamp::Falloff::kNone,
            .shadows = bar.flag(3)};
  }
  lamp.intensity = readVector(bar.in);
  bar.detail = fmt::format("light of {:g}, {:g}, {:g}", lamp.intensity.x, lamp.intensity.y, lamp.intensity.z);
  return {lamp, readFrameCount(bar.in)};
}

Role readLens(BarChunk& bar, Diagnostics& diagnostics) {
  const float multiplier = readFract(bar.in), aperture = std::abs(readFract(bar.in)), eyeSeparation = readFract(bar.in);
  LensRole lens{.focusFactor = multiplier > 0 ? multiplier : 1};
  if (eyeSeparation != 0 && (bar.flag(4) || bar.flag(5))) {
    (bar.flag(5) ? lens.separation : lens.separationShare) = eyeSeparation;
    diagnostics.note("{}: its camera is set for stereo; --stereo picks an eye, or shows both", bar.in.file());
  }
  if (bar.flag(0) || bar.flag(2) || bar.flag(3))
    (bar.flag(2) && !bar.flag(3) ? lens.apertureShare : lens.aperture) = aperture;
  bar.detail = fmt::format("aperture {:g}", aperture);
  return {lens, readFrameCount(bar.in)};
}

/// Whether the text that starts `skip` bytes on ends the chunk, give or take a pad byte.
bool textEndsChunk(const ByteReader& in, std::size_t skip) {
  const ByteSpan rest = in.peek();
  return skip < rest.size() && rest[skip] > 0 && rest.size() - skip - 1 - rest[skip] <= 1;
}

struct PropNames {
  std::string file, state;
};

/// Imagine writes FIL3's state and then its file; the description has them the other way round. Read as the first, the
/// second would have the NULs of the state's name inside the file's.
PropNames readFileAndState(ByteReader& in) {
  const auto isWhole = [](ByteSpan text) {
    return text.size() > text[0] && std::count(text.begin() + 1, text.begin() + 1 + text[0], 0) == 0;
  };
  const ByteSpan rest = in.peek();
  const bool described = textEndsChunk({rest.first(rest.size() - std::min(rest.size(), kNameSize)), ""}, 0) &&
                         !(textEndsChunk(in, kNameSize) && isWhole(rest.subspan(kNameSize)));
  PropNames names;
  if (described) {
    names.file = tddd::readCountedText(in);
    if (in.left() > kNameSize && in.peek()[0] == 0) in.skip(1);  // a pad byte, since no name starts with a NUL
  }
  names.state = tddd::readName(in);
  if (!described) names.file = tddd::readCountedText(in);
  return names;
}

/// FIL2's layout was never published. It is believed to be two cycle numbers, a 32-bit transition count and the file.
int readBelievedFields(ByteReader& in, PropRole& role, Diagnostics& diagnostics) {
  const bool narrow = !textEndsChunk(in, 12) && textEndsChunk(in, 10);
  if (narrow || textEndsChunk(in, 12)) {
    role.cycles = readFract(in);
    role.startPhase = readFract(in);
    return narrow ? in.u16() : readFrameCount(in);
  }
  diagnostics.warn("{}: its size does not fit the layout that is believed for it; only the file's name is read",
                   in.where());
  while (!textEndsChunk(in, 0)) in.skip(2);
  return 0;
}

}  // namespace

std::shared_ptr<const Prop> RoleReader::prop(const std::string& file, const std::string& state) {
  const auto document = library_.document(file, source_);
  if (!document || document->figure.empty()) return nullptr;
  auto& known = props_[{document.get(), foldCase(state)}];
  if (known) return known;

  Prop prop{tddd::withSlotsFilled(*document, source_, library_), {}, document->figure.front().object.worldAxes()};
  if (auto posed = state.empty() ? std::nullopt : inState(prop.figure, state)) {
    prop.figure = std::move(*posed);
  } else if (!state.empty()) {
    library_.diagnostics().warn("{}: \"{}\" has no state \"{}\", and is shown as stored", source_.name, file, state);
  }
  for (Part& part : prop.figure) part.object.motion = inverse(prop.stored.frame) * part.object.motion;
  prop.objects = realise(prop.figure, source_.name);
  size_.addObjects(prop.objects.size());
  return known = std::make_shared<Prop>(std::move(prop));
}

Role RoleReader::readObject(BarChunk& bar, const Actor& actor) {
  ByteReader& in = bar.in;
  PropRole role;
  int transition = 0;
  if (bar.id == "FILE") {
    role.cycles = 1;  // chosen: the oldest bar has a reverse flag but no count
    transition = in.u16();
  } else if (bar.id == "FIL2") {
    transition = readBelievedFields(in, role, library_.diagnostics());
  } else {
    role = {nullptr, readFract(in), readFract(in), {readFract(in), readFract(in), bar.flag(1), bar.flag(2)}};
  }
  if (bar.flag(0)) role.cycles = -role.cycles;
  const auto [file, state] = bar.id == "FIL3" ? readFileAndState(in) : PropNames{tddd::readCountedText(in), ""};
  role.stretchesReels = bar.id == "FIL3";
  bar.detail = state.empty() ? file : fmt::format("{} in state {}", file, state);

  role.prop = prop(file, state);
  if (!role.prop) return {};
  // Chosen: FIL3 has no transition count, so it morphs all through its bar from an object just before it.
  const Prop* before =
      actor.roles.empty() || actor.roles.back().last + 1 != bar.first ? nullptr : propAt(actor, bar.first - 1);
  if (bar.id == "FIL3" && before && canMorph(before->figure, role.prop->figure)) transition = bar.last - bar.first;
  return {role, transition};
}

Role RoleReader::readGlobals(BarChunk& bar) {
  ByteReader& in = bar.in;
  const bool old = bar.id == "GLB2";
  const auto colour = [&] { return readVector(in) / 255; };
  const auto number = [&] { return static_cast<int>(in.u32() & 0xFFFF); };
  Environment environment;
  Sky& sky = environment.sky;
  sky.genlock = old && bar.flag(0);
  int lastSurroundings = old ? 0 : number();
  sky.dither = old ? saturate(fromByte(number())) : 1;
  sky.starDensity = saturate(readFract(in));
  const int transition = readFrameCount(in);
  for (Colour* target : {&environment.ambient, &sky.horizon, &sky.zenith, &sky.nadir}) *target = colour();
  const Colour fogColour = colour();
  const FogBank fog{readFract(in), readFract(in), readFract(in), fogColour};
  if (fog.length > 0 && fog.top > fog.bottom) environment.fog = fog;
  if (old) lastSurroundings = number();
  const int lastBackdrop = number();
  const std::string backdrop = in.text(256), surroundings = in.atEnd() ? "" : readPaddedText(in);
  if (!backdrop.empty()) sky.backdrop = library_.reel(backdrop, lastBackdrop, "backdrop", source_);
  if (!surroundings.empty()) sky.surroundings = library_.reel(surroundings, lastSurroundings, "global brush", source_);
  bar.detail = "globals";
  return {environment, transition};
}

bool RoleReader::read(BarChunk& bar, Actor& actor) {
  const std::string& id = bar.id;
  if (id == "FILE" || id == "FIL2" || id == "FIL3") {
    bar.addTo(actor.roles, readObject(bar, actor));
  } else if (id == "LITE" || id == "LIT2") {
    bar.addTo(actor.roles, readLight(bar));
  } else if (id == "AXIS") {
    bar.addTo(actor.roles, Role{});
  } else if (id == "CAMR") {
    actor.kind = Actor::Kind::kCamera;
    bar.addTo(actor.roles, readLens(bar, library_.diagnostics()));
  } else if (id == "GLB2" || id == "GLB3") {
    actor.kind = Actor::Kind::kGlobals;
    bar.addTo(actor.roles, readGlobals(bar));
  } else {
    return false;
  }
  return true;
}

}  // namespace reimagine::staging
