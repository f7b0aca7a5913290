// From the inputs on a command line to one animation.
#pragma once

#include "loader/library.h"
#include "model/animation.h"

namespace reimagine {

/// CAD-3D's templates have no signature, so the user has to say.
enum class Template { kNone, kSpin, kExtrude };

struct LoadRequest {
  std::vector<Path> inputs{};
  std::optional<int> frameCount{};  ///< for inputs that store no length
  std::optional<std::string> state{};
  Template as = Template::kNone;

  std::vector<Path> tods{};
  std::map<int, std::string> bindings{};  ///< from a TOD's model ids to object names
  float todScale = 1;
};

/// An actor of a staging file, for showing to the user.
struct ActorSummary {
  struct Bar {
    std::string kind;  ///< its chunk
    int first, last;
    std::string detail;
  };

  std::string name;
  std::vector<Bar> bars;
};

struct Loaded {
  std::string format;  ///< "tddd", "3d2"...; "mixed" for inputs of several kinds
  std::string kind;    ///< the same in words
  Animation animation;
  std::vector<std::string> states{};
  std::vector<ActorSummary> actors{};
  bool lacksLength = false;  ///< it has a story or a cycle, which moves only if it is given a frame count
};

/// The animation may go on reading files through `library`, which must outlive it.
Loaded load(const LoadRequest& request, Library& library);

/// One input whose bytes are at hand. Throws if damage has left nothing to render.
Loaded loadBytes(ByteSpan bytes, const Source& source, const LoadRequest& request, Library& library);

}  // namespace reimagine
