#include "files/archives/member.h"

#include "base/text.h"
#include "files/archives/containers.h"

namespace reimagine::archives {
namespace {

void unpackMember(Member& member, Allowance& allowance, std::size_t depth);

/// Makes the folders on the way. A path from the root starts at the archive.
Member& placeFor(const Item& item, Member& archive, Allowance& allowance) {
  std::vector<std::string> names;
  for (const Path& name : Path(toUtf8(item.path)).relative_path()) {
    if (name == "..") fail("its name leads out of its folder");
    if (!name.empty() && name != ".") names.push_back(name);
    if (names.size() > limits::kFolderDepth) fail("it is past the limit of {} folders deep", limits::kFolderDepth);
  }
  if (names.empty() && !item.folder) fail("it has no name");
  Member* place = &archive;
  for (const std::string& name : names) {
    const bool last = &name == &names.back(), folder = !last || item.folder;
    if (const auto found = place->children.find(name); found != place->children.end()) {
      place = found->second.get();
      if (!folder || !place->folder || place->archive) fail("an earlier member has its name");
    } else {
      if (!last) allowance.spendOnName(name);
      place = (place->children[name] = std::make_unique<Member>()).get();
      place->folder = folder;
    }
  }
  return *place;
}

void openArchive(Member& member, const Container& container, Allowance& allowance, std::size_t depth) {
  Contents contents;
  try {
    const Bytes bytes = std::move(member.bytes);
    container.read(bytes, allowance, contents);
  } catch (const Error& error) {
    contents.problems.emplace_back(error.what());
  }
  for (Item& item : contents.items) {
    try {
      Member& child = placeFor(item, member, allowance);
      if (item.folder) continue;
      child.bytes = std::move(item.bytes);
      child.damage = std::move(item.damage);
      unpackMember(child, allowance, depth + 1);
    } catch (const Error& error) {
      contents.problems.push_back(fmt::format("\"{}\" is left out: {}", toUtf8(item.path), error.what()));
    }
  }
  member.folder = true;
  member.archive = {std::string(container.name), std::string(container.description), std::move(contents.volume),
                    std::move(contents.problems)};
}

void refuseMember(Member& member, const Container& container, std::string_view cause) {
  member.damage = fmt::format("it is {}, and cannot be unpacked: {}", container.description, cause);
  member.bytes.resize(std::min(member.bytes.size(), FileTree::kBeginning));
  member.bytes.shrink_to_fit();
}

void unpackMember(Member& member, Allowance& allowance, std::size_t depth) {
  for (; const Container* container = containerOf(member.bytes); ++depth) {
    try {
      if (depth >= limits::kArchiveDepth) fail("it is nested past the limit of {} deep", limits::kArchiveDepth);
      if (container->unpack) member.bytes = container->unpack(member.bytes, allowance);
    } catch (const Error& error) {
      return refuseMember(member, *container, error.what());
    }
    if (container->read) return openArchive(member, *container, allowance, depth);
  }
}

}  // namespace

const Member* Member::child(const std::string& name) const {
  if (const auto exact = children.find(name); exact != children.end()) return exact->second.get();
  const std::string folded = foldCase(name);
  for (const auto& [other, member] : children) {
    if (foldCase(other) == folded) return member.get();
  }
  return nullptr;
}

std::size_t Member::weight() const {
  std::size_t sum = sizeof(Member) + bytes.capacity();
  for (const auto& [name, member] : children) sum += name.size() + member->weight();
  return sum;
}

Member unpackFile(ByteSource& file) {
  const bool fits = file.size() <= limits::kUnpackedBytes;
  Member member;
  member.bytes = fits ? file.readAll() : file.read(0, FileTree::kBeginning);
  Allowance allowance(file.size());
  if (fits) {
    unpackMember(member, allowance, 0);
  } else if (const Container* container = containerOf(member.bytes)) {
    refuseMember(member, *container, fmt::format("it is past the limit of {} MiB", limits::kUnpackedBytes >> 20));
  }
  return member;
}

}  // namespace reimagine::archives
