#include "image/picture_formats.h"

#include "files/iff.h"
#include "image/amiga/anim_reader.h"
#include "image/amiga/deep.h"
#include "image/amiga/ilbm.h"
#include "image/amiga/rgbn.h"
#include "image/codecs/bmp.h"
#include "image/codecs/flic.h"
#include "image/codecs/gif.h"
#include "image/codecs/oiio_bridge.h"
#include "image/codecs/pcx.h"
#include "image/codecs/png.h"
#include "image/codecs/ppm.h"
#include "image/codecs/tim.h"
#include "image/video/ffmpeg.h"

namespace reimagine {
namespace {

/// A string as a template's argument.
template <std::size_t N>
struct Literal {
  char text[N];
  constexpr Literal(const char (&from)[N]) { std::copy_n(from, N, text); }  // NOLINT(google-explicit-constructor)
  constexpr std::string_view view() const { return {text, N - 1}; }
};

template <Literal... Magics>
bool magic(ByteSpan start) {
  return (startsWith(start, Magics.view()) || ...);
}

template <Literal Type>
bool form(ByteSpan start) {
  return iff::formType(start) == Type.view();
}

template <Literal Extension>
Bytes byOiio(const Picture& picture, ColourMode /*mode*/) {
  return oiio().encode(picture, Extension.text);
}

template <Bytes (*Encode)(const Picture&)>
Bytes modeless(const Picture& picture, ColourMode /*mode*/) {
  return Encode(picture);
}

constexpr auto kFormats = std::to_array<PictureFormat>({
    {"APNG", "", isAnimatedPng, nullptr, nullptr, false, openWithFfmpeg},
    {"png", "png", magic<"\x89PNG">, nullptr, modeless<encodePng>},
    {"jpeg", "jpg jpeg", magic<"\xFF\xD8\xFF">, nullptr, byOiio<"jpg">},
    {"tiff", "tif tiff", magic<"II*\0", "MM\0*">, nullptr, byOiio<"tif">},
    {"targa", "tga", nullptr, nullptr, byOiio<"tga">},
    {"openexr", "exr", magic<"v/1\1">, nullptr, byOiio<"exr">},
    {"pnm", "ppm", isNetpbm, nullptr, modeless<encodePpm>},
    {"ILBM", "iff ilbm", form<"ILBM">, decodeIlbm, encodeIlbm, true},
    {"RGBN", "rgbn", form<"RGBN">, decodeRgbn, modeless<encodeRgbn>},
    {"RGB8", "rgb8", form<"RGB8">, decodeRgbn, modeless<encodeRgb8>},
    {"gif", "gif", magic<"GIF8">, nullptr, modeless<encodeGif>, false, openGif},
    {"video", "mp4 webm mov mkv avi", isModernVideo, nullptr, nullptr, false, openWithFfmpeg},
    {"run-length BMP", "", isRunLengthBmp, decodeRunLengthBmp},
    {"TIM", "tim", isTim, decodeTim},
    {"ILBM", "lbm ham ham6 ham8"},
    {"pnm", "pgm pnm"},
    {"bmp", "bmp", magic<"BM">},
    {"webp", "webp"},
    {"sgi", "", magic<"\x01\xDA">},
    {"psd", "", magic<"8BPS">},
    {"dds", "", magic<"DDS ">},
    {"PBM", "", form<"PBM ">, decodeIlbm},
    {"ACBM", "acbm", form<"ACBM">, decodeIlbm},
    {"DEEP", "deep", form<"DEEP">, decodeDeep},
    {"PCX", "pcx", isPcx, decodePcx},
    {"ANIM", "anim anim5 anim7 anim8 anbr anbru", form<"ANIM">, nullptr, nullptr, false, openAnim},
    {"FLIC", "fli flc", isFlic, nullptr, nullptr, false, openFlic},
});

template <class Test>
const PictureFormat* findFormat(Test test) {
  const auto* format = std::find_if(kFormats.begin(), kFormats.end(), test);
  return format == kFormats.end() ? nullptr : format;
}

}  // namespace

std::span<const PictureFormat> pictureFormats() { return kFormats; }

const PictureFormat* formatByContent(ByteSpan start) {
  return findFormat([&](const PictureFormat& format) { return format.recognises && format.recognises(start); });
}

const PictureFormat* formatByExtension(std::string_view extension) {
  const std::string word = fmt::format(" {} ", extension);
  return findFormat([&](const PictureFormat& format) {
    return !extension.empty() && fmt::format(" {} ", format.extensions).find(word) != std::string::npos;
  });
}

}  // namespace reimagine
