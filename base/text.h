// Names from old files are Latin-1, and file names on disk are any bytes at all. Inside the program text is UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace reimagine {

std::string fromLatin1(std::string_view bytes);
/// Keeps valid UTF-8, and reads every other byte as Latin-1.
std::string toUtf8(std::string_view bytes);
/// UTF-8 with control characters spelled out as `\x1b`: safe for a terminal, a comment or XML.
std::string printable(std::string_view bytes);
/// UTF-8 with ASCII and Latin-1 letters in lower case and accents apart, for comparing names as AmigaDOS and MS-DOS
/// did.
std::string foldCase(std::string_view bytes);
/// How many characters must be added, dropped, changed or swapped with a neighbour to turn `a` into `b`.
std::size_t editDistance(std::string_view a, std::string_view b);

/// As one word of a shell command, quoted if it must be.
std::string shellWord(std::string_view text);

/// A key that orders names with numbers by value, so that `cell.2` comes before `cell.10`.
std::string naturalKey(std::string_view name);

}  // namespace reimagine
