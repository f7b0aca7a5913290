// The completions and the manual page, and the rules that keep the folders apart.
#include "files/child_process.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

std::string made(const char* name) { return Path(REIMAGINE_PROGRAM).parent_path() / "packaging" / name; }

TEST_CASE("Each shell completes options and their choices") {
  const auto bash = [](const char* word, const char* before) {
    return runTool(
        {"bash", "-c",
         R"(source "$0"; COMP_WORDS=(reimagine render); COMP_CWORD=3; _reimagine reimagine "$1" "$2"; echo "${COMPREPLY[*]}")",
         made("reimagine.bash"), word, before});
  };
  CHECK(bash("--turn", "x") == "--turntable\n");
  CHECK(bash("", "--look") == "clean period\n");

  CHECK_THAT(runTool({"fish", "--no-config", "-c", "source $argv[1]; complete -C 'reimagine render --look p'",
                      made("reimagine.fish")}),
             Contains("period\t") && !Contains("clean\t"));
  CHECK_THAT(runTool({"zsh", "-fc", "_arguments() { print -l -- $@ }; words=(reimagine render x); CURRENT=3; source $0",
                      made("_reimagine")}),
             Contains("*--look[") && Contains(":(clean period)"));
  CHECK_THAT(contentsOf(made("reimagine.1")), Contains("\\-\\-turntable") && Contains(".SS gallery"));
}

TEST_CASE_METHOD(Sandbox, "The build refuses a folder that uses what it may not") {
  const auto check = [&](const Data& source) {
    return ChildProcess({"cmake", "-DFOLDER=shading", "-DUSES=model", "-DFILES=" + put("a.cpp", source),
                         "-DSTAMP=" + path("stamp"), "-P", sourceFile("cmake/check_folder.cmake")})
        .finish()
        .status;
  };
  CHECK(check("#include \"model/scene.h\"\n#include \"base/text.h\"\n") == 0);
  CHECK(check("#include \"image/picture.h\"\n") != 0);
  CHECK(check("bool b = std::filesystem::exists(p);\n") != 0);
}

}  // namespace
}  // namespace reimagine::test
