// The IFF container, which Amiga pictures and Impulse's scenes share.
#pragma once

#include <optional>
#include <string>

#include "files/byte_reader.h"

namespace reimagine::iff {

struct Chunk {
  std::string id;
  ByteReader body;
};

/// The type of the FORM that `bytes` start with, or "".
std::string formType(ByteSpan bytes);

/// The chunks inside the FORM. Forgives a FORM size that is slightly off, and padding after it.
ByteReader openForm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// The next chunk of `parent`, stepping over the pad byte of an odd size. A chunk that is cut short comes with what
/// there is of it and a warning; bytes that are no chunk end the list with a warning.
std::optional<Chunk> nextChunk(ByteReader& parent, Diagnostics& diagnostics);

/// Whether this is one of the text chunks that any FORM may hold: author, annotation and the like.
bool isRemark(std::string_view id);

/// A whole chunk: id, size, body and pad.
Bytes makeChunk(std::string_view id, ByteSpan body);

}  // namespace reimagine::iff
