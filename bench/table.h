// Prints Markdown tables, a line at a time.
#pragma once

#include <fmt/format.h>

#include <cstdio>

#include "bench/runs.h"

namespace reimagine::bench {

template <class... Args>
void line(fmt::format_string<Args...> format, Args&&... args) {
  fmt::print("{}\n", fmt::format(format, std::forward<Args>(args)...));
  std::fflush(stdout);
}

inline void heading(std::string_view title, const std::vector<std::string>& columns) {
  line("\n## {}\n\n| {} |\n|{}|", title, fmt::join(columns, " | "), fmt::join(Command(columns.size(), "---"), "|"));
}

}  // namespace reimagine::bench
