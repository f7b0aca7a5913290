// What every test uses: a temporary folder to write scenes into, and ways to look at them.
#pragma once

#include "files/disk.h"
#include "loader/load.h"
#include "scenes/src/writers/folder.h"
#include "scenes/src/writers/shapes.h"
#include "scenes/src/writers/tddd.h"
#include "tests/support/catch.h"

namespace reimagine {

std::ostream& operator<<(std::ostream& out, Vec3 v);
std::ostream& operator<<(std::ostream& out, Rgba8 c);

namespace test {

using namespace writers;
using Arguments = std::vector<std::string>;

/// Equal to a position within `margin`, or to a pixel within one level.
struct Near {
  float x, y = x, z = x, margin = 0.01F;
};
bool operator==(Vec3 v, const Near& near);
bool operator==(Rgba8 c, const Near& near);
std::ostream& operator<<(std::ostream& out, const Near& near);

struct Outcome {
  int status = 0;
  std::string out, err;
};

Arguments operator+(Arguments a, const Arguments& b);
/// The program, in this process.
Outcome run(const Arguments& arguments);
/// Another program, which must succeed. Returns what it printed.
std::string runTool(const Arguments& arguments);

inline std::vector<Path> listFiles(const Path& folder, bool recursive) {
  return listFiles(disk(), folder, recursive).files;
}
Data contentsOf(const Path& file);
/// Binary PPM, read without the code under test.
Picture parsePpm(const Data& data);
Picture readAnyPicture(const Path& file);
double psnr(const Picture& a, const Picture& b);
int largestError(const Picture& a, const Picture& b);

std::string sourceFile(const std::string& name);
/// A path in the corpus of real files. Without one, it says that the test is skipped and returns "".
std::string corpusFile(const std::string& name);

class Sandbox : public Folder {
 public:
  Sandbox();
  ~Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;

  /// Also leaves a copy in the folder that REIMAGINE_SEEDS names, if any, for the fuzzers to start from.
  std::string put(const Path& name, const Data& data) const;
  std::string path(const std::string& name) const { return root / name; }
  /// The names of the files in it, in order.
  Arguments files() const;

  /// Runs `render` on `file`, whatever comes of it.
  Outcome attempt(const Data& file, const Arguments& more = {});
  Picture renderPath(const std::string& input, const Arguments& more = {});
  Picture render(const Data& file, const Arguments& more = {}) { return renderPath(put("scene", file), more); }
  /// The one ray along the axis of the file's own camera.
  Rgba8 centre(const Data& file, const Arguments& more = {});
  /// The one ray from (x, -100, z) along +Y.
  Rgba8 probe(const Data& file, float x = 0, float z = 0, const Arguments& more = {});

  Scene pose(const Data& file, std::optional<int> frame = {}, LoadRequest request = {});

  std::string messages;  ///< the warnings and notes of the last render or pose
};

const Object& named(const Scene& scene, std::string_view name);

/// A cell whose camera stands at (0, -100, 0) and looks along +Y.
Data cell(const std::vector<Data>& trees, Globals globals = {});
/// The same under full ambient light, so that surfaces show their own colours.
Data ambientCell(const std::vector<Data>& trees, const Data& more = "");
/// A square 200 wide across the view at depth `y`, with its axes at its middle.
Node wall(Rgba8 colour = grey(255), float y = 0, Dialect dialect = kTurboSilver);
Node sunAt(Vec3 position, float intensity = 255, bool shadows = false);

}  // namespace test
}  // namespace reimagine
