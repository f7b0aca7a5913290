#include "tests/support/sandbox.h"

#include <sstream>

#include "cli/command_line.h"
#include "files/child_process.h"
#include "image/picture_reader.h"

namespace reimagine {

std::ostream& operator<<(std::ostream& out, Vec3 v) { return out << fmt::format("({}, {}, {})", v.x, v.y, v.z); }
std::ostream& operator<<(std::ostream& out, Rgba8 c) {
  return out << fmt::format("({}, {}, {}, {})", c.r, c.g, c.b, c.a);
}

namespace test {

bool operator==(Vec3 v, const Near& n) { return largest(abs(v - Vec3{n.x, n.y, n.z})) <= n.margin; }
bool operator==(Rgba8 c, const Near& n) { return toColour(c) * 255 == Near{n.x, n.y, n.z, max(n.margin, 1.01F)}; }
std::ostream& operator<<(std::ostream& out, const Near& n) { return out << Vec3{n.x, n.y, n.z}; }

Arguments operator+(Arguments a, const Arguments& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Outcome run(const Arguments& arguments) {
  std::ostringstream out, err;
  Console console(out, err, false);
  const int status = runCommandLine(arguments, console);
  return {status, out.str(), err.str()};
}

std::string runTool(const Arguments& arguments) {
  const ChildProcess::Outcome outcome = ChildProcess(arguments).finish();
  INFO(arguments[0] << ": " << outcome.output.substr(0, 2000));
  REQUIRE(outcome.status == 0);
  return outcome.output;
}

Data contentsOf(const Path& file) {
  const Bytes bytes = readFile(file);
  return {bytes.begin(), bytes.end()};
}

Picture parsePpm(const Data& data) {
  std::istringstream in(data.substr(data.find("P6\n") + 3));
  Screen screen;
  int most = 0;
  in >> screen.width >> screen.height >> most;
  in.get();
  Picture picture(screen);
  const auto next = [&] { return static_cast<std::uint8_t>(in.get() * 255 / most); };
  for (Rgba8& pixel : picture.pixels) pixel = {next(), next(), next()};
  REQUIRE(in.good());
  return picture;
}

Picture readAnyPicture(const Path& file) {
  Diagnostics diagnostics;
  return readPicture(disk(), file, diagnostics);
}

double psnr(const Picture& a, const Picture& b) {
  REQUIRE(a.pixels.size() == b.pixels.size());
  double sum = 0;
  for (std::size_t k = 0; k < a.pixels.size(); ++k)
    sum += square(length(toColour(a.pixels[k]) - toColour(b.pixels[k])));
  return -10 * std::log10(sum / (3.0 * a.pixels.size()));
}

int largestError(const Picture& a, const Picture& b) {
  REQUIRE(a.pixels.size() == b.pixels.size());
  int most = 0;
  for (std::size_t k = 0; k < a.pixels.size(); ++k)
    most = std::max(most, contrast(flattened(a.pixels[k]), flattened(b.pixels[k])));
  return most;
}

std::string sourceFile(const std::string& name) { return Path(REIMAGINE_SOURCE) / name; }

std::string corpusFile(const std::string& name) {
  const char* corpus = std::getenv("REIMAGINE_CORPUS");
  if (corpus && std::filesystem::is_directory(corpus)) return Path(corpus) / name;
  WARN("SKIPPED: set REIMAGINE_CORPUS to a folder of real files");
  return "";
}

Sandbox::Sandbox() {
  std::string pattern = std::filesystem::temp_directory_path() / "reimagine-test-XXXXXX";
  REQUIRE(::mkdtemp(pattern.data()));
  root = pattern;
}

Sandbox::~Sandbox() {
  std::error_code ignored;
  std::filesystem::remove_all(root, ignored);
}

std::string Sandbox::put(const Path& name, const Data& data) const {
  if (const char* seeds = std::getenv("REIMAGINE_SEEDS"))
    Folder{seeds}.put(std::to_string(std::hash<Data>()(data)), data);
  return Folder::put(name, data);
}

Arguments Sandbox::files() const {
  Arguments names;
  for (const Path& file : listFiles(root, true)) names.push_back(file.lexically_relative(root));
  return names;
}

Outcome Sandbox::attempt(const Data& file, const Arguments& more) {
  return run(Arguments{"render", put("scene", file), "--size", "24x18", "-o", path("out.ppm")} + more);
}

Picture Sandbox::renderPath(const std::string& input, const Arguments& more) {
  const Outcome outcome =
      run(Arguments{"render", input, "--size", "64x48", "--aa", "off", "-o", path("out.ppm")} + more);
  INFO(outcome.err);
  REQUIRE(outcome.status == 0);
  messages = outcome.err;
  return parsePpm(contentsOf(path("out.ppm")));
}

Rgba8 Sandbox::centre(const Data& file, const Arguments& more) {
  return render(file, Arguments{"--size", "1x1", "--fov", "0.01"} + more).pixels[0];
}

Rgba8 Sandbox::probe(const Data& file, float x, float z, const Arguments& more) {
  return centre(file,
                Arguments{fmt::format("--camera={},-100,{}", x, z), fmt::format("--look-at={},0,{}", x, z)} + more);
}

Scene Sandbox::pose(const Data& file, std::optional<int> frame, LoadRequest request) {
  Diagnostics diagnostics;
  FileFinder finder;
  Library library(finder, diagnostics);
  request.inputs = {put("scene", file)};
  const Animation animation = load(request, library).animation;
  Scene scene = animation.pose(frame.value_or(animation.first));
  messages.clear();
  for (const std::string& message : diagnostics.warnings() + diagnostics.notes()) messages += message + '\n';
  return scene;
}

const Object& named(const Scene& scene, std::string_view name) {
  const auto found =
      std::find_if(scene.objects.begin(), scene.objects.end(), [&](const Object& o) { return o.name == name; });
  INFO("looking for " << name);
  REQUIRE(found != scene.objects.end());
  return *found;
}

Data cell(const std::vector<Data>& trees, Globals globals) {
  if (globals.position == Vec3{}) globals.position = {0, -100, 0};
  return cellFile(globals, trees);
}

Data ambientCell(const std::vector<Data>& trees, const Data& more) {
  return cell(trees, {.ambient = grey(255), .more = more});
}

Node wall(Rgba8 colour, float y, Dialect dialect) {
  return {.name = "WALL",
          .dialect = dialect,
          .position = {0, y, 0},
          .mesh = makeParallelogram({-100, y, -100}, {200, 0, 0}, {0, 0, 200}),
          .colour = colour};
}

Node sunAt(Vec3 position, float intensity, bool shadows) {
  return {.name = "SUN", .position = position, .lamp = 1, .intensity = splat(intensity), .shadows = shadows};
}

}  // namespace test
}  // namespace reimagine
