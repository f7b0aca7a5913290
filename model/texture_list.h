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
  ROW(bathTile, "BathTile", "LLNNNNNNC") \
  ROW(blobF, "BlobF", "") \
  ROW(bmpBrnch, "BmpBrnch", "NNCNNNNN") \
  ROW(branches, "Branches", "NNCNNNN") \
  ROW(brghtMap, "BrghtMap", "") \
  ROW(fractalBump, "Bump", "") \
  ROW(bumpNoiz, "BumpNoiz BmpNoiz NoizBmp", "") \
  ROW(camo, "Camo", "LNCCCC") \
  ROW(caustics, "Caustics Caustic", "=") \
  ROW(keepColour, "Check-A KColr-A", "") \
  ROW(checkB, "Check-B", "") \
  ROW(checks2, "Checks2", "") \
  ROW(clipMap, "ClipMap", "") \
  ROW(clipTran, "ClipTran", "") \
  ROW(clouds, "Clouds", "CCCC") \
  ROW(clrNoiz2, "ClrNoiz2", "LLLNNNNCCC") \
  ROW(cndyAppl, "CndyAppl CndyApp", "") \
  ROW(colrNoiz, "ColrNoiz ClrNoiz", "") \
  ROW(confetti, "Confetti", "LNNCCNN") \
  ROW(coolFir, "CoolFir", "----C-CC--") \
  ROW(cracks, "Cracks", "") \
  ROW(crumpled, "Crumpled", "=LLL-------C") \
  ROW(dancSprk, "DancSprk DncSprc", "") \
  ROW(dethStar, "DethStar", "--------CNNNN") \
  ROW(dinoSkin, "DinoSkin", "") \
  ROW(dirt, "Dirt", "CCCNNN") \
  ROW(disturbed, "Disturbed Disturbd", "NLLN") \
  ROW(dithCirc, "DithCirc", "CCCNNNNNNN") \
  ROW(dithRect, "DithRect", "CCCNNNNNNN") \
  ROW(dripDrop, "DripDrop DripDrp", "LLNNLLNNN") \
  ROW(easyWood, "EasyWood EasWood", "CCCLLLNNN") \
  ROW(fakely, "Fakely", "") \
  ROW(filNoiz2, "FilNoiz2", "LLLNNNNCCC") \
  ROW(fire, "Fire", "") \
  ROW(fireBall, "FireBall FireBal", "") \
  ROW(fogPaint, "FogPaint FogPain", "----C-C") \
  ROW(fogTop, "FogTop", "") \
  ROW(fractalColor, "FractalColor", "") \
  ROW(frnchWin, "FrnchWin", "NNNNN") \
  ROW(frogSkin, "FrogSkin", "LCCNNN") \
  ROW(fuzz, "Fuzz", "") \
  ROW(ghost, "Ghost", "") \
  ROW(hardwood, "Hardwood", "") \
  ROW(hexez, "Hexez", "CCNNNNNN") \
  ROW(honeycomb, "Honeycomb", "CCNNNNNN") \
  ROW(kColrB, "KColr-B", "") \
  ROW(leather, "Leather", "") \
  ROW(linearSm, "LinearSm", "") \
  ROW(linearTurb, "LinearTurb", "") \
  ROW(metals, "Metals Metals2", "") \
  ROW(mntnTop, "MntnTop MntTop", "----C-CC--") \
  ROW(mosaic, "Mosaic", "") \
  ROW(nebula, "Nebula", "") \
  ROW(pastella, "Pastella", "") \
  ROW(pebbled, "Pebbled", "LLLNNNNNNNCNN") \
  ROW(peened, "Peened", "") \
  ROW(radChks, "RadChks RadCheks", "LLNCCC") \
  ROW(radComb, "RadComb", "CCNNNNNNN") \
  ROW(radWind, "RadWind", "") \
  ROW(rain, "Rain", "LLNNLLNNN") \
  ROW(rainbow, "Rainbow", "") \
  ROW(rdDitCir, "RdDitCir", "CCCNNNNNN") \
  ROW(rdDitRec, "RdDitRec RdDitRc", "CCCNNNNNN") \
  ROW(rectWind, "RectWind RecWind", "--------CC--") \
  ROW(refNoiz2, "RefNoiz2", "LLLNNNNCCC") \
  ROW(softEdge, "SoftEdge", "NNNNN") \
  ROW(spark, "Spark", "NNCCCNNNN") \
  ROW(splotch, "Splotch", "") \
  ROW(star, "Star", "") \
  ROW(strobe, "Strobe", "NCCN") \
  ROW(terra, "Terra", "") \
  ROW(transMod, "Trans_Mod", "") \
  ROW(transpar, "Transpar", "N") \
  ROW(tubeWind, "TubeWind", "--------CC--") \
  ROW(twinkle, "Twinkle", "CCCLN") \
  ROW(veinedMarble, "VeinedMarble", "") \
  ROW(warningLine, "Warning_Line", "") \
  ROW(waves, "Waves", "=") \
  ROW(wormVein, "WormVein", "") \
  ROW(wrinkle, "Wrinkle", "") \
  ROW(unknown, "", "C")
// clang-format on
