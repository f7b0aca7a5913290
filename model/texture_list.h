// The procedural textures, a row each:
//   its function in shading/textures;
//   the names of its module, the usual one first;
//   how its slots are found. Empty takes them as they stand. Otherwise each letter is the next slot that the function
//   reads: N a number, L a length, C the three of a colour, reflect or filter, and - one that stays where it is. They
//   are filled, in order, from the slots that the file flags as of that kind. A leading = moves nothing: a file with
//   colours or sizes elsewhere holds another maker's texture of the same name.
#pragma once

// clang-format off
#define REIMAGINE_TEXTURES(ROW) \
  ROW(angular, "Angular", "") \
  ROW(bricks, "Bricks", "") \
  ROW(checks, "Checks", "") \
  ROW(dots, "Dots", "") \
  ROW(grid, "Grid", "") \
  ROW(linear, "Linear", "") \
  ROW(radial, "Radial", "") \
  ROW(wood, "Wood", "") \
  ROW(agate, "Agate", "") \
  ROW(bumpNoiz, "BumpNoiz BmpNoiz NoizBmp", "") \
  ROW(caustics, "Caustics Caustic", "=") \
  ROW(checkB, "Check-B", "") \
  ROW(checks2, "Checks2", "") \
  ROW(colrNoiz, "ColrNoiz ClrNoiz", "") \
  ROW(fire, "Fire", "") \
  ROW(fireBall, "FireBall FireBal", "") \
  ROW(ghost, "Ghost", "") \
  ROW(hardwood, "Hardwood", "") \
  ROW(kColrB, "KColr-B", "") \
  ROW(keepColour, "Check-A KColr-A", "") \
  ROW(mosaic, "Mosaic", "") \
  ROW(nebula, "Nebula", "") \
  ROW(rainbow, "Rainbow", "") \
  ROW(wormVein, "WormVein", "") \
  ROW(unknown, "", "C")
// clang-format on
