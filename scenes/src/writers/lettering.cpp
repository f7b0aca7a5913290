#include "scenes/src/writers/lettering.h"

#include <array>
#include <cctype>
#include <string>

namespace reimagine::writers {
namespace {

constexpr std::size_t kLetterHeight = 5;
using Lettering = std::array<std::string, kLetterHeight>;

/// The letters, and then their shapes, each followed by a column of spaces.
constexpr std::array<std::array<std::string_view, 1 + kLetterHeight>, 2> kAlphabet{{
    {
        "ABCDEFGHIJKLMNO",
        ".##. ###. .### ###. #### #### .### #..# ### ...# #..# #... #...# #..# .##. ",
        "#..# #..# #... #..# #... #... #... #..# .#. ...# #.#. #... ##.## ##.# #..# ",
        "#### ###. #... #..# ###. ###. #.## #### .#. ...# ##.. #... #.#.# #.## #..# ",
        "#..# #..# #... #..# #... #... #..# #..# .#. #..# #.#. #... #...# #..# #..# ",
        "#..# ###. .### ###. #### #... .### #..# ### .##. #..# #### #...# #..# .##. ",
    },
    {
        "PQRSTUVWXYZ2-_",
        "###. .##. ###. .### ##### #..# #...# #...# #..# #...# #### ###. ... ... ",
        "#..# #..# #..# #... ..#.. #..# #...# #...# #..# .#.#. ...# ...# ... ... ",
        "###. #..# ###. .##. ..#.. #..# .#.#. #.#.# .##. ..#.. .##. .##. ### ... ",
        "#... #.#. #.#. ...# ..#.. #..# .#.#. ##.## #..# ..#.. #... #... ... ... ",
        "#... .#.# #..# ###. ..#.. .##. ..#.. #...# #..# ..#.. #### #### ... ### ",
    },
}};

void append(char letter, Lettering& rows) {
  for (const auto& band : kAlphabet) {
    const std::size_t place = band[0].find(letter);
    if (place == std::string_view::npos) continue;
    std::size_t start = 0;
    for (std::size_t k = 0; k < place; ++k) start = band[1].find(' ', start) + 1;
    for (std::size_t row = 0; row < kLetterHeight; ++row)
      rows[row] += band[1 + row].substr(start, band[1].find(' ', start) + 1 - start);
  }
}

}  // namespace

void letter(Picture& picture, std::string_view text, int x, int y, Rgba8 colour) {
  Lettering rows;
  for (const unsigned char c : text) append(static_cast<char>(std::toupper(c)), rows);
  for (std::size_t row = 0; row < kLetterHeight; ++row) {
    for (std::size_t k = 0; k < rows[row].size(); ++k) {
      if (rows[row][k] == '#') picture.pixels.at((y + row) * picture.width + x + k - rows[row].size() / 2) = colour;
    }
  }
}

}  // namespace reimagine::writers
