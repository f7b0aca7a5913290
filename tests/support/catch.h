// All that differs between Catch2 2 and Catch2 3.
#pragma once

#include <string>

#if REIMAGINE_CATCH == 2
#include <catch2/catch.hpp>

namespace reimagine::test {
using Catch::Contains;
using Catch::Matches;
}  // namespace reimagine::test
#else
#include <catch2/catch_all.hpp>

namespace reimagine::test {
using Catch::Approx;
using Catch::Matchers::Matches;
inline auto Contains(const std::string& text) { return Catch::Matchers::ContainsSubstring(text); }
}  // namespace reimagine::test
#endif
