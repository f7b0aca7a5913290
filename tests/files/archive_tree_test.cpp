// Archives as folders. unadf checks the floppies that the tests write; mtools, gzip and tar write others.
#include <fmt/ranges.h>

#include "base/parallel.h"
#include "files/archives/archive_tree.h"
#include "tests/support/archives.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Data variedBytes(std::size_t size) {
  Data data(size, '\0');
  for (std::size_t k = 0; k < size; ++k) data[k] = static_cast<char>(k * 7 + k / 251);
  return data;
}

/// The long file needs two further lists of blocks on an Amiga.
Members assortedMembers() {
  return {{"EMPTY", ""}, {"A/B/LONG.IFF", variedBytes(80'000)}, {"A/EVEN", variedBytes(976)}, {"README", "Hello"}};
}

struct Shelf : Sandbox {
  /// The whole members of an archive. Leaves its problems in `messages`.
  Members membersOf(const Data& archive) {
    const Path file = put(fmt::format("archive{}", ++count), archive);
    const Listing listing = listFiles(inputTree(), file, true);
    messages = fmt::format("{}", fmt::join(listing.problems, "\n"));
    Members members;
    for (const Path& member : listing.files) {
      if (messages.find(member.string() + ": ") != std::string::npos) continue;
      const Bytes data = inputTree().read(member);
      members[member.lexically_relative(file)] = {data.begin(), data.end()};
    }
    return members;
  }

  Data gzipped(const Data& data) const { return runTool({"gzip", "-cn", put("plain", data)}); }

  Data atariFloppy(const Members& members, const Arguments& format = {"-f", "720"}) const {
    for (const auto& [name, data] : members) put("atari/" + name, data);
    runTool(Arguments{"mformat", "-C", "-i", path("st"), "-v", "MODELS"} + format + Arguments{"::"});
    for (const auto& entry : disk().entriesOf(path("atari")))
      runTool({"mcopy", "-s", "-i", path("st"), entry.path, "::"});
    return contentsOf(path("st"));
  }

  int count = 0;
};

TEST_CASE_METHOD(Shelf, "An Amiga floppy gives the files that unadf extracts from it") {
  const int flavour = GENERATE(0, 1, 2, 3), blocks = GENERATE(1760, 3520);
  Members members = assortedMembers();
  for (int k = 0; k < 80; ++k) members[fmt::format("Chained/{}", k)] = std::to_string(k);
  const Data floppy = amigaFloppy("Work", members, flavour, blocks);
  makeFolder(path("out"));
  runTool({"unadf", put("work.adf", floppy), "-d", path("out")});
  for (const auto& [name, data] : members) CHECK((contentsOf(path("out/" + name)) == data));
  CHECK((membersOf(floppy) == members));
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Shelf, "Every kind of archive is told by content, and gives its files back") {
  const Members members = assortedMembers();
  const Data amiga = amigaFloppy("Work", members), atari = atariFloppy(members);
  const Data tar = runTool({"tar", "-cC", path("atari"), "."});
  for (const auto& [kind, volume, archive] :
       std::vector<std::tuple<std::string, std::string, Data>>{{"ADF", "Work", gzipped(amiga)},
                                                               {"DMS", "Work", diskMashed(amiga)},
                                                               {"ST", "MODELS", atari},
                                                               {"MSA", "MODELS", msaFile(atari)},
                                                               {"ZIP", "", zipFile(members)},
                                                               {"LhA", "", lhaFile(members)},
                                                               {"tar", "", gzipped(tar)}}) {
    CAPTURE(kind);
    CHECK((membersOf(archive) == members));
    CHECK(messages.empty());
    const Archive facts = inputTree().archiveAt(put(kind, archive)).value_or(Archive{});
    CHECK((facts.kind == kind && facts.volume == volume));
  }
}

TEST_CASE_METHOD(Shelf, "Packed files open as if plain, also packed twice") {
  const Data plain = variedBytes(3000);
  for (const Data& packed : {powerPacked(plain), gzipped(plain), gzipped(powerPacked(plain)),
                             gzipped(plain.substr(0, 100)) + gzipped(plain.substr(100))}) {
    const Path file = put(std::to_string(++count), packed);
    CHECK(inputTree().isFile(file));
    CHECK((inputTree().read(file) == Bytes(plain.begin(), plain.end())));
    CHECK((inputTree().beginningOf(file) == Bytes(plain.begin(), plain.begin() + 512)));
  }
  const Data whole = gzipped(plain);
  CHECK_THROWS_WITH(inputTree().read(put("cut", whole.substr(0, whole.size() - 20))),
                    Contains(path("cut")) && Contains("gzip") && Contains("cut short"));
}

TEST_CASE_METHOD(Shelf, "Names of members become UTF-8, and match without case") {
  const Members members{{"M\xFChle/Rad", "x"}};
  for (const Data& archive : {amigaFloppy("A", members, 3), zipFile(members), lhaFile(members)}) {
    CHECK(membersOf(archive) == Members{{"M\xC3\xBChle/Rad", "x"}});
    CHECK(inputTree().isFile(path(fmt::format("archive{}/M\xC3\x9CHLE/./rad", count))));
  }
}

TEST_CASE_METHOD(Shelf, "A damaged floppy gives what is whole, and names what is not") {
  // The blocks: 882 is Dir, 883 and 884 are Dir/a, 885 and 886 are b, 887 and 888 are c.
  const Members all{{"Dir/a", "1"}, {"b", "2"}, {"c", "3"}}, withoutB{{"Dir/a", "1"}, {"c", "3"}};
  Data floppy = amigaFloppy("Work", all);
  const auto check = [&](const Members& whole, const std::string& problem) {
    CHECK(membersOf(floppy) == whole);
    CHECK_THAT(messages, Contains(problem));
  };
  SECTION("data") { ++floppy[886 * 512 + 24], check(withoutB, "/b: its block 886 is damaged"); }
  SECTION("header") { ++floppy[885 * 512 + 433], check(withoutB, "damaged at block 885"); }
  SECTION("root") { ++floppy[880 * 512], check(all, "top folder is damaged at block 880"); }
  SECTION("folder") { ++floppy[882 * 512], check({{"block-882/a", "1"}, {"b", "2"}, {"c", "3"}}, "block 882"); }
  SECTION("cut") { floppy.resize(888 * 512), check({{"Dir/a", "1"}, {"b", "2"}}, "/c: its block 888 is not on"); }
  SECTION("chain loop") { patchBlock(floppy, 885, 124, 885), check(all, "loops at block 885"); }
  SECTION("folder loop") { patchBlock(floppy, 882, 6, 882), check(all, "Dir/ loops at block 882"); }
  SECTION("size") { patchBlock(floppy, 885, 81, 0x7FFFFFFF), check(withoutB, "/b: it claims 2147483647 bytes"); }
}

TEST_CASE_METHOD(Shelf, "Damaged archives and Atari floppies give what is whole") {
  const Members both{{"A", "first"}, {"B", "second" + variedBytes(9000)}}, first{{"A", "first"}};
  for (const Data& whole : {zipFile(both), lhaFile(both)}) {
    Data changed = whole;
    ++changed[whole.find("second")];
    for (const Data& archive : {changed, whole.substr(0, whole.find("second") + 100)}) {
      CHECK((membersOf(archive) == first));
      CHECK_THAT(messages, Contains("/B: "));
    }
  }
  // The first file has cluster 2, which is made to lead to itself.
  Data atari = atariFloppy({{"B", variedBytes(3000)}});
  atari[512 + 3] = 2;
  CHECK(membersOf(atari).empty());
  CHECK_THAT(messages, Contains("/B: its cluster 2 is used twice"));
}

TEST_CASE_METHOD(Shelf, "No name leads out of an archive") {
  CHECK(membersOf(zipFile({{"../up", "1"}, {"a/../../b", "2"}, {"/etc/c", "3"}})) == Members{{"etc/c", "3"}});
  CHECK_THAT(messages, Contains("\"../up\" is left out") && Contains("\"a/../../b\" is left out"));
}

TEST_CASE_METHOD(Shelf, "Nesting and unpacked size have limits") {
  Data nest = "core";
  for (int depth = 0; depth < 8; ++depth) nest = zipFile({{"z", nest}});
  CHECK(membersOf(nest) == Members{{"z/z/z/z/z/z/z/z", "core"}});
  CHECK(membersOf(zipFile({{"z", nest}})).empty());
  CHECK_THAT(messages, Contains("nested past the limit of 8"));

  CHECK(membersOf(zipFile({{"bomb", "x"}}, 8, 2'000'000'000)).empty());
  CHECK_THAT(messages, Contains("/bomb: it unpacks past the limit of 32 MiB"));

  // Each of these is within the limit, but they share it.
  const Data zeros = gzipped(gzipped(Data(20 << 20, '\0')));
  CHECK(membersOf(zipFile({{"a", zeros}, {"b", zeros}, {"c", zeros}})).size() == 1);
  CHECK_THAT(messages, Contains("/b: ") && Contains("/c: ") && Contains("past the limit"));
}

TEST_CASE_METHOD(Shelf, "PKZIP's imploding is refused by name") {
  CHECK(membersOf(zipFile({{"old", "x"}}, 6)).empty());
  CHECK_THAT(messages, Contains("imploded") && Contains("unzip"));
}

TEST_CASE_METHOD(Shelf, "A member has its archive's fingerprint, and a changed archive is read again") {
  const Path archive = put("a", zipFile({{"m", "1"}}));
  const Fingerprint before = inputTree().fingerprintOf(archive / "m");
  CHECK(before == disk().fingerprintOf(archive));
  CHECK(before.size == contentsOf(archive).size());
  CHECK(inputTree().read(archive / "m").size() == 1);
  put("a", zipFile({{"m", "22"}}));
  CHECK(inputTree().fingerprintOf(archive / "m") != before);
  CHECK(inputTree().read(archive / "m").size() == 2);
}

TEST_CASE_METHOD(Shelf, "Threads share a tree whose cache holds only one archive") {
  for (std::size_t k = 0; k < 4; ++k) put(std::to_string(k), zipFile({{"m", Data(k, 'x')}}));
  const auto tree = withArchives(disk(), 1);
  std::atomic<int> right = 0;
  parallelFor(400, [&](std::size_t k) { right += tree->read(root / std::to_string(k % 4) / "m").size() == k % 4; });
  CHECK(right == 400);
}

TEST_CASE_METHOD(Shelf, "An image may be shorter than a floppy") {
  const Members members{{"D/A", variedBytes(600)}, {"P", "plain"}};
  const Data atari = atariFloppy(members, {"-t", "40", "-h", "2", "-s", "9"}).substr(0, 2 * 9 * 512);
  for (const Data& image : {amigaFloppy("S", members, 0, 20), amigaFloppy("S", members, 5, 20), msaFile(atari), atari,
                            diskMashed(amigaFloppy("S", members, 1, 44))})
    CHECK((membersOf(image) == members));
}

}  // namespace
}  // namespace reimagine::test
