// Limits, all far above real use, that keep a damaged or hostile file from taking the machine. docs/damage.md lists
// them.
#pragma once

#include <cstddef>

namespace reimagine::limits {

inline constexpr std::size_t kFileBytes = std::size_t{1} << 31;
inline constexpr std::size_t kNesting = 256;           ///< levels of parents above an object
inline constexpr std::size_t kExternalDepth = 16;      ///< files that load files that load files...
inline constexpr std::size_t kObjects = 250'000;       ///< in one scene, with every external copy and particle
inline constexpr std::size_t kTriangles = 50'000'000;  ///< in one scene, with every copy
inline constexpr std::size_t kLights = 1024;
inline constexpr std::size_t kStatesAndSubgroups = 1024;  ///< of each, in one object
inline constexpr std::size_t kBlobs = 2048;
inline constexpr std::size_t kTexturePages = 2048;                 ///< pairs of page and palette in one TMD
inline constexpr std::size_t kBrushPixels = std::size_t{1} << 30;  ///< in all the brushes of one job
inline constexpr std::size_t kLayers = 64;  ///< brushes and textures on one object, with inherited ones
inline constexpr int kPictureSide = 32'768;
inline constexpr std::size_t kPicturePixels = std::size_t{1} << 28;
inline constexpr std::size_t kFreePixels = std::size_t{1} << 22;  ///< that a FLIC, PCX or VDAT of any size may claim
inline constexpr std::size_t kPixelsPerByte = 1024;               ///< that it may claim beyond those
inline constexpr std::size_t kAnimInterleave = 8;                 ///< frames that an ANIM's delta may reach back
inline constexpr int kFrames = 100'000;
inline constexpr std::size_t kSheetCells = 1024;
inline constexpr std::size_t kSearchedFiles = 200'000;  ///< entries looked at under one folder
inline constexpr std::size_t kMessages = 1000;

// For one packed file or archive, with all that is nested in it.
inline constexpr std::size_t kUnpackedBytes = std::size_t{512} << 20;
inline constexpr std::size_t kFreelyUnpacked = std::size_t{32} << 20;  ///< whatever the file's own size
inline constexpr std::size_t kExpansion = 100;                         ///< beyond that, in times its own size
inline constexpr std::size_t kMembers = 100'000;
inline constexpr std::size_t kArchiveDepth = 8;                      ///< packers and archives inside each other
inline constexpr std::size_t kFolderDepth = 64;                      ///< in one archive
inline constexpr std::size_t kCachedBytes = std::size_t{256} << 20;  ///< of unpacked files, kept for another use

}  // namespace reimagine::limits
