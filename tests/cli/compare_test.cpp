// compare.
#include <nlohmann/json.hpp>

#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

/// Grey 100, with `error` added to the first of its ten rows.
Data tenByTen(int error) {
  return ilbmFile(10, 10, [=](int, int y) { return grey(100 + (y == 0 ? error : 0)); });
}

TEST_CASE_METHOD(Sandbox, "compare measures the errors, and each threshold decides") {
  const Arguments compare{"compare", put("a", tenByTen(20)), put("b", tenByTen(0))};
  const nlohmann::json figures = nlohmann::json::parse(run(compare + Arguments{"--json"}).out)["pictures"][0];
  CHECK(figures["max_error"] == 20);
  CHECK(figures["mean_error"].get<double>() == Approx(2));
  CHECK(figures["psnr"].get<double>() == Approx(32.11).margin(0.01));  // 10 log10(255^2 / 40)
  CHECK(figures["percent_beyond"] == 10);

  const auto status = [&](const Arguments& more) { return run(compare + more).status; };
  CHECK(status({}) == 1);
  const auto [option, passes, fails] =
      GENERATE(table<const char*, const char*, const char*>({{"--tolerance", "20", "19"},
                                                             {"--max-share", "10", "9"},
                                                             {"--max-error", "20", "19"},
                                                             {"--max-mean", "2.1", "1.9"},
                                                             {"--min-psnr", "32", "33"}}));
  CHECK(status({option, passes}) == 0);
  CHECK(status({option, fails}) == 1);
}

TEST_CASE_METHOD(Sandbox, "The perceptual measure sees what is beyond 2.3 in CIELAB, averaged over three rows") {
  // Greys 100, 108 and 109 have L* 42.37, 45.63 and 46.03. In the first row, that row counts twice of three times.
  const auto status = [&](int error) {
    return run({"compare", put("a", tenByTen(error)), put("b", tenByTen(0)), "--max-perceptual", "0"}).status;
  };
  CHECK(status(8) == 0);
  CHECK(status(9) == 1);
}

TEST_CASE_METHOD(Sandbox, "Another size is a difference, unless --resize fits it by its pixel aspect") {
  const std::string scene = sourceFile("scenes/windmill.3d2");
  REQUIRE(run({"render", scene, "--size", "192x140", "-o", path("new.png")}).status == 0);
  REQUIRE(run({"render", scene, "--size", "64x80", "--pixel-aspect", "12:7", "-o", path("old.iff")}).status == 0);
  const Outcome outcome = run({"compare", path("new.png"), path("old.iff")});
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.out, Contains("192x140") && Contains("64x80"));
  CHECK(run({"compare", path("new.png"), path("old.iff"), "--resize", "--min-psnr", "30"}).status == 0);
  CHECK(run({"compare", path("new.png"), scene}).status == 2);
}

TEST_CASE_METHOD(Sandbox, "Folders pair by name, and the report has names as text") {
  for (const char* name : {"a/same.iff", "b/SAME.ilbm", "a/extra", "b/missing", "b/slight", "b/<b>&\"x\xE4"})
    put(name, tenByTen(0));
  put("a/slight", tenByTen(1));
  put("a/<b>&\"x\xE4", tenByTen(16));
  put("a/notes.txt", "no picture");
  const Outcome outcome =
      run({"compare", path("a"), path("b"), "--json", "--report", path("report"), "--diff", path("heat")});
  CHECK(outcome.status == 1);
  std::string statuses;
  const nlohmann::json json = nlohmann::json::parse(outcome.out);
  for (const auto& entry : json["pictures"])
    statuses += entry["name"].get<std::string>() + "=" + entry["status"].get<std::string>() + " ";
  CHECK(statuses == "<b>&\"x\xC3\xA4=different extra=extra missing=missing same.iff=same slight=different ");

  const Data page = contentsOf(path("report/index.html")), escaped = "&lt;b&gt;&amp;&quot;x\xC3\xA4";
  CHECK_THAT(page, Contains("\\u003cb\\u003e\\u0026\\\"x\xC3\xA4") && !Contains("<b>") && !Contains("https:"));
  CHECK_THAT(contentsOf(path("report/junit.xml")), Contains(R"(tests="5" failures="4")") && Contains(escaped));
  const Picture heat = readAnyPicture(path("heat/<b>&\"x\xE4.png"));
  CHECK(heat.at(0, 0) == Near{255, 0, 0});
  CHECK(heat.at(0, 1) == Near{25});
}

TEST_CASE_METHOD(Sandbox, "In folders, neither a linked picture nor a ruined one is overlooked") {
  put("new/pic.0001", tenByTen(0));
  put("old/notes", "no picture");
  std::filesystem::create_symlink(put("elsewhere", tenByTen(0)), path("old/pic.0001"));
  CHECK(run({"compare", path("new"), path("old")}).out == "pic.0001: same: identical\n");
  put("new/pic.0002", tenByTen(0));
  put("old/pic.0002", padded("", 100));
  CHECK_THAT(run({"compare", path("new"), path("old")}).out, Contains("pic.0002: unreadable"));
}

}  // namespace
}  // namespace reimagine::test
