// What the static pages share. They load nothing but their own pictures, so they work from a disk.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace reimagine {

/// Any bytes as text, safe inside HTML or XML elements and attributes.
std::string escaped(std::string_view text);

/// The file `name` of cli/pages. Each `{{key}}` in it becomes the markup in `values`, or else the file of that name.
std::string filledPage(std::string_view name, const std::map<std::string, std::string>& values);

}  // namespace reimagine
