#include "cli/compare_report.h"

#include <fmt/ranges.h>
#include <functional>

#include "cli/html.h"

namespace reimagine {
namespace {

std::string inWords(const Thresholds& t) {
  std::vector<std::string> limits;
  if (t.tolerance || t.mostBeyond)
    limits.push_back(fmt::format("more than {:g}% of the pixels are off by more than {:g}", t.mostBeyond.value_or(0),
                                 t.tolerance.value_or(0)));
  if (t.largestError) limits.push_back(fmt::format("the largest error is above {:g}", *t.largestError));
  if (t.meanError) limits.push_back(fmt::format("the mean error is above {:g}", *t.meanError));
  if (t.leastPsnr) limits.push_back(fmt::format("PSNR is below {:g} dB", *t.leastPsnr));
  if (t.mostVisible) limits.push_back(fmt::format("more than {:g}% of the pixels look different", *t.mostVisible));
  return limits.empty() ? "any difference fails" : fmt::format("a pair fails if {}", fmt::join(limits, ", or "));
}

Json toJson(const std::optional<Comparison::Copy>& copy) {
  if (!copy) return nullptr;
  return {{"file", copy->file},
          {"width", copy->screen.width},
          {"height", copy->screen.height},
          {"pixel_aspect", copy->screen.aspect.ratio()}};
}

}  // namespace

const char* Comparison::verdictName() const {
  return std::array{"unreadable", "missing", "extra", "size", "different", "same"}[static_cast<int>(verdict)];
}

bool Comparison::identical() const {
  return metrics && metrics->changed == 0 && metrics->unmatched.empty() && metrics->uncounted.empty() && !resized;
}

std::string Comparison::describe() const {
  if (!metrics || (metrics->changed == 0 && !reason.empty())) return reason;
  if (identical()) return "identical";
  if (metrics->changed == 0)
    return resized ? "no difference after resizing" : "no difference but for " + metrics->uncounted;
  return fmt::format(
      "{}largest error {:g}, mean error {:.4f}, PSNR {:.2f} dB; {:.3g}% of the pixels differ at all, {:.3g}% beyond "
      "the tolerance and {:.3g}% visibly",
      reason.empty() ? "" : reason + "; ", metrics->largestError, metrics->meanError, metrics->psnr, metrics->changed,
      metrics->beyond, metrics->visible);
}

Json toJson(const Comparison& c) {
  const auto path = [](const std::optional<Path>& p) { return p ? Json(toUtf8(p->string())) : Json(); };
  const auto metric = [&](double Metrics::*field) {
    return c.metrics && std::isfinite(*c.metrics.*field) ? Json(*c.metrics.*field) : Json();
  };
  return {{"name", toUtf8(c.name)},
          {"picture", path(c.picture)},
          {"reference", path(c.reference)},
          {"sequence", c.frame ? Json(toUtf8(c.sequence)) : Json()},
          {"frame", c.frame ? Json(*c.frame) : Json()},
          {"status", c.verdictName()},
          {"reason", toUtf8(c.reason)},
          {"identical", c.identical()},
          {"max_error", metric(&Metrics::largestError)},
          {"mean_error", metric(&Metrics::meanError)},
          {"psnr", metric(&Metrics::psnr)},
          {"percent_changed", metric(&Metrics::changed)},
          {"percent_beyond", metric(&Metrics::beyond)},
          {"percent_perceptual", metric(&Metrics::visible)}};
}

std::string comparisonPage(std::span<const Comparison> comparisons, const Path& picture, const Path& reference,
                           const Thresholds& thresholds) {
  Json pairs = Json::array();
  std::string list;
  std::size_t different = 0;
  for (const Comparison& c : comparisons) {
    Json& pair = pairs.emplace_back(toJson(c));
    pair["name"] = printable(c.name);
    pair["reason"] =
        printable(c.reason.empty() && c.metrics && c.metrics->changed == 0 && !c.identical() ? c.describe() : c.reason);
    pair["images"] = {
        {"picture", toJson(c.pictureCopy)}, {"reference", toJson(c.referenceCopy)}, {"heat", toJson(c.heatMapCopy)}};
    if (c.same()) continue;
    ++different;
    list += fmt::format("<li>{}: {}</li>\n", escaped(c.name), escaped(c.describe()));
  }
  const Json data{{"picture", printable(picture.string())},
                  {"reference", printable(reference.string())},
                  {"thresholds", {{"tolerance", thresholds.tolerance.value_or(0)}, {"text", inWords(thresholds)}}},
                  {"pairs", std::move(pairs)}};
  return filledPage(
      "report.html",
      {{"title", escaped(fmt::format("{} against {}", picture.string(), reference.string()))},
       {"summary", fmt::format("<p>{} of {} differ.</p>\n<ul>\n{}</ul>", different, comparisons.size(), list)},
       {"data", toPageData(data)}});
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
