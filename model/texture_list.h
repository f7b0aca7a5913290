// The procedural textures, a row each: the function in shading/textures, whose name is also the texture's.
#pragma once

// clang-format off
#define REIMAGINE_TEXTURES(ROW) \
  ROW(angular) \
  ROW(bricks) \
  ROW(checks) \
  ROW(dots) \
  ROW(grid) \
  ROW(linear) \
  ROW(radial) \
  ROW(wood)
// clang-format on
