#include "cli/compare_report.h"

#include <functional>

#include "cli/html.h"

namespace reimagine {
namespace {

std::string figures(const Comparison& c) {
  const auto frame = [&](const std::string& inside) {
    return fmt::format(R"(<div class="frame" style="aspect-ratio: 1 / {:.4f}">{}</div>)", c.tallness, inside);
  };
  const auto image = [](const std::string& file, std::string_view alt, std::string_view style = "") {
    return fmt::format(R"(<img class="{}" src="{}" alt="{}" loading="lazy">)", style, file, alt);
  };
  const auto single = [&](const std::string& file, std::string_view caption) {
    return file.empty() ? ""
                        : fmt::format(R"(<figure>{}<figcaption class="dim">{}</figcaption></figure>)",
                                      frame(image(file, caption)), caption);
  };
  if (c.pictureCopy.empty() || c.referenceCopy.empty())
    return single(c.pictureCopy, "picture") + single(c.referenceCopy, "reference");
  return fmt::format(
      R"html(<figure>{}<input type="range" min="0" max="100" value="50" step="any" aria-label="Wipe between the picture and the reference" )html"
      R"html(oninput="this.previousElementSibling.style.setProperty('--cut', this.value + '%')">)html"
      R"html(<figcaption class="dim"><span>picture</span><span>reference</span></figcaption></figure>{})html",
      frame(image(c.referenceCopy, "reference") + image(c.pictureCopy, "picture", "over") +
            R"(<div class="line"></div>)"),
      single(c.heatMapCopy, "error, from blue (1 level) through red (16) to white"));
}

}  // namespace

const char* Comparison::verdictName() const {
  return std::array{"unreadable", "missing", "extra", "size", "different", "same"}[static_cast<int>(verdict)];
}

std::string Comparison::describe() const {
  if (!metrics) return reason;
  if (metrics->largestError == 0) return "identical";
  return fmt::format(
      "{}largest error {}, mean error {:.4f}, PSNR {:.2f} dB, {:.3f}% beyond the tolerance, {:.3f}% perceptually "
      "different",
      reason.empty() ? "" : reason + "; ", metrics->largestError, metrics->meanError, metrics->psnr, metrics->beyond,
      metrics->visible);
}

std::string comparisonPage(std::vector<Comparison> comparisons, std::string_view title) {
  const auto rank = [](const Comparison& c) { return std::pair(c.verdict, c.metrics ? c.metrics->psnr : 0); };
  std::stable_sort(comparisons.begin(), comparisons.end(),
                   [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  const auto same = std::count_if(comparisons.begin(), comparisons.end(), std::mem_fn(&Comparison::same));
  std::string body = fmt::format("<p>{} of {} differ. The worst come first.</p>\n", std::ssize(comparisons) - same,
                                 comparisons.size());
  for (const Comparison& c : comparisons) {
    body += fmt::format(
        R"(<section class="card"><h2>{} <span class="{}">{}</span></h2><p class="dim">{}</p><div class="pictures">{}</div></section>)"
        "\n",
        escaped(c.name), c.same() ? "dim" : "bad", c.verdictName(), escaped(c.describe()), figures(c));
  }
  return htmlPage(title, "report.css", body);
}

std::string comparisonJunit(std::span<const Comparison> comparisons) {
  std::string cases;
  int failures = 0, errors = 0;
  for (const Comparison& c : comparisons) {
    const bool error = c.verdict == Comparison::Verdict::kUnreadable;
    if (!c.same()) ++(error ? errors : failures);
    const std::string inside = c.same()
                                   ? fmt::format("<system-out>{}</system-out>", escaped(c.describe()))
                                   : fmt::format(R"(<{0} type="{1}" message="{2}">{2}</{0}>)",
                                                 error ? "error" : "failure", c.verdictName(), escaped(c.describe()));
    cases += fmt::format("  <testcase classname=\"compare\" name=\"{}\">{}</testcase>\n", escaped(c.name), inside);
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="reimagine compare" tests="{}" failures="{}" errors="{}">
{}</testsuite>
)",
                     comparisons.size(), failures, errors, cases);
}

}  // namespace reimagine
