#include "loader/identify.h"

#include "files/foreign_files.h"
#include "files/iff.h"
#include "image/codecs/tim.h"
#include "image/picture_reader.h"

namespace reimagine {
namespace {

using namespace std::string_view_literals;

bool isTmd(ByteSpan b) { return startsWith(b, "A\0\0\0"sv) && startsWith(b, "\0\0\0"sv, 5) && b[4] <= 1; }

/// Other formats start with the same byte, so the first frame's size must also fit its packet count.
bool isTod(ByteSpan bytes) {
  if (!startsWith(bytes, "P\0"sv) || bytes.size() < 8) return false;
  ByteReader in(bytes, "", std::endian::little);
  in.skip(4);
  const std::uint32_t frames = in.u32();
  if (frames == 0 || in.left() < 4) return in.left() < 4;
  const int words = in.u16(), packets = in.u16();
  // So does UTF-16 text that starts with a P, but its characters make both the count and the first number absurd.
  const bool text = frames > limits::kFrames && in.left() >= 4 && in.u32() > 8 << 16;
  return words >= 2 + packets && !text;
}

std::string explainForm(const std::string& type) {
  if (type == "LWOB" || type == "LWO2" || type == "LWLO") {
    return "it is a LightWave object, which Reimagine does not read; convert it to TDDD, or open it in Blender";
  }
  return fmt::format("it is an IFF file of type {}; the IFF scenes that Reimagine reads are TDDD and ISTG", type);
}

}  // namespace

Format identify(ByteSpan bytes) {
  if (iff::formType(bytes) == "TDDD") return Format::kTddd;
  if (iff::formType(bytes) == "ISTG") return Format::kStaging;
  if (startsWith(bytes, "\x3D\x02")) return Format::kCad3d;
  return isTmd(bytes) ? Format::kTmd : isTod(bytes) ? Format::kTod : isTim(bytes) ? Format::kTim : Format::kOther;
}

std::string explainFile(ByteSpan bytes) {
  const Format format = identify(bytes);
  if (bytes.empty()) return "it is empty";
  if (format == Format::kTod)
    return "it is a PlayStation TOD, which holds no geometry; give its model as the input, and it with --tod";
  if (format != Format::kOther && format != Format::kTim) return "it is a scene or model of another kind";
  if (const std::string picture = pictureFormat(bytes); !picture.empty()) {
    return fmt::format("it is a picture ({}), not a scene; use `reimagine convert` to see it", picture);
  }
  if (std::string packed = explainPacked(bytes); !packed.empty()) return packed;
  if (const std::string type = iff::formType(bytes); !type.empty()) return explainForm(type);
  if (startsWith(bytes, "FORM"))
    return fmt::format("it is an IFF file that is cut short at byte {}, inside its FORM header", bytes.size());
  if (startsWith(bytes, "LWSC")) return "it is a LightWave scene, which Reimagine does not read; open it in LightWave";
  if (startsWith(bytes, "\x3D") && bytes.size() > 1 && (bytes[1] < ' ' || bytes[1] == 0x3D)) {
    return fmt::format("its id is $3D{:02X}; of the CAD-3D formats only 3D2, with id $3D02, is read", bytes[1]);
  }
  return "it is not a scene or model in any format that Reimagine recognises (for a CAD-3D template, add --as spin or "
         "--as extrude)";
}

}  // namespace reimagine
