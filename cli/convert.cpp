// reimagine convert
#include "cli/commands.h"
#include "cli/scene_options.h"
#include "image/picture_reader.h"
#include "image/picture_writer.h"

namespace reimagine {
namespace {

struct ConvertOptions {
  Path input, output;
  std::optional<ColourMode> mode;
};

void declare(Command& command, ConvertOptions& o) {
  command.addOperand("PICTURE", o.input, "ILBM, RGBN, RGB8, TIM or any modern picture");
  command.addOperand("OUT", o.output, "Its extension picks the format");
  addMode(Options(command, "Output"), o.mode);
}

ExitStatus runConvert(const ConvertOptions& options, Job& job) {
  const PictureWriter writer(options.output, options.mode);
  if (identityOf(options.output) == identityOf(options.input)) refuseToOverwrite(options.output);
  const Picture picture = readPicture(job.files, options.input, job.diagnostics);
  job.checkpoint();
  writer.write(picture, options.output);
  job.console.summary(fmt::format("{}: {}x{}", options.output.string(), picture.width, picture.height));
  return kDone;
}

}  // namespace

Command convertCommand() { return makeCommand<ConvertOptions>("convert", "Convert a picture", declare, runConvert); }

}  // namespace reimagine
