// Writes PNG directly: it is the usual output, and must neither wait for OpenImageIO to load nor use only one core.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// 8-bit RGB, or RGBA if some pixel is not opaque. The bytes do not depend on the number of threads.
Bytes encodePng(const Picture& picture);

/// Its size. Throws Damage unless all its chunks are there, each with the right checksum.
Screen checkPng(ByteSpan bytes, std::string_view file);

/// The version of the library that compresses it.
std::string isalVersion();

}  // namespace reimagine
