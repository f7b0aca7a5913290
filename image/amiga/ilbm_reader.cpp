#include "image/amiga/ilbm.h"
#include "image/amiga/ilbm_body.h"
#include "image/amiga/ilbm_colours.h"

namespace reimagine {

Picture decodeIlbm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const AmigaForm form = openAmigaForm(bytes, file, diagnostics);
  const Bitplanes planes = readBitplanes(form, diagnostics);
  warnIfCoded(planes, file, diagnostics);
  return paintBitplanes(form.header, planes);
}

}  // namespace reimagine
