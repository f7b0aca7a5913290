#include "files/path.h"

#include <algorithm>

#include "base/text.h"

namespace reimagine {

std::string extensionOf(const Path& path) {
  return path.has_extension() ? foldCase(path.extension().string().substr(1)) : "";
}

Path fromRoot(const Path& path) {
  std::error_code error;
  const Path whole = std::filesystem::absolute(path, error).lexically_normal();
  return error ? path : whole.has_filename() ? whole : whole.parent_path();
}

Path identityOf(const Path& path) {
  std::error_code error;
  const Path real = std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
  return fromRoot(error ? path : real);
}

bool liesUnder(const Path& path, const Path& folder) {
  const Path real = identityOf(path), root = identityOf(folder);
  return std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
}

}  // namespace reimagine
