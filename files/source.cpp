#include "files/source.h"

#include <optional>

#include "files/memory_file.h"

namespace reimagine {
namespace {

class HeldBytes final : public ByteSource {
 public:
  explicit HeldBytes(Bytes bytes) : bytes_(std::move(bytes)) {}

  std::size_t size() const override { return bytes_.size(); }

  Bytes read(std::size_t offset, std::size_t count) override {
    const ByteSpan rest = ByteSpan(bytes_).subspan(std::min(offset, bytes_.size()));
    return {rest.begin(), rest.begin() + std::min(count, rest.size())};
  }

  std::string systemPath() override { return (file_ ? *file_ : file_.emplace(bytes_)).path(); }

 private:
  Bytes bytes_;
  std::optional<MemoryFile> file_;
};

}  // namespace

SourcePtr sourceOf(Bytes bytes) { return std::make_shared<HeldBytes>(std::move(bytes)); }

}  // namespace reimagine
