// The gallery's page, with the data that pages/gallery.js shows.
#pragma once

#include "cli/gallery/cache.h"

namespace reimagine::gallery {

/// `search` is what the user asked for, which the commands on the page repeat. `totals` is for a browser without
/// scripts.
std::string pageOf(const Path& root, const Survey& survey, const Records& records, const SearchPaths& search,
                   std::string_view totals);

/// The options that give `search`, each after a space.
std::string optionsFor(const SearchPaths& search);

}  // namespace reimagine::gallery
