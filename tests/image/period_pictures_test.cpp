// The rarer kinds of IFF picture, PCX, and the oddities of TIM.
#include "image/amiga/ilbm.h"
#include "tests/image/period_support.h"

namespace reimagine::test {
namespace {

TEST_CASE_METHOD(PeriodFiles, "A 4-bit palette reaches white, except in HAM8") {
  const Data palette = chunk("CMAP", bytes({240, 16, 0}));
  CHECK(pictureOf(form("ILBM", bitmapHeader(1, 1, 1) + palette + chunk("BODY", words({0})))).palette ==
        std::vector<Rgba8>{{255, 17, 0}, {}});
  const Data ham8 = bitmapHeader(1, 1, 8) + palette + chunk("CAMG", longs({0x800})) + chunk("BODY", Data(16, '\0'));
  CHECK(pictureOf(form("ILBM", ham8)).pixels[0] == Rgba8{240, 16, 0});
}

TEST_CASE_METHOD(PeriodFiles, "A CAMG with a high word counts only if it is marked as extended") {
  const auto modeWith = [&](long camg) {
    const Data body = chunk("BODY", Data(10, '\0'));
    return pictureOf(form("ILBM", bitmapHeader(1, 1, 5) + inks() + chunk("CAMG", longs({camg})) + body)).mode;
  };
  CHECK(modeWith(0xFE0880) == ColourMode::kIndexed);
  CHECK(modeWith(0x21800) == ColourMode::kHam6);
}

TEST_CASE_METHOD(PeriodFiles, "A CMYK chunk is a palette of inks") {
  const Data cmyk = chunk("CMYK", bytes({255, 0, 0, 0, 0, 255, 0, 55}));
  CHECK(pictureOf(form("ILBM", bitmapHeader(2, 1, 1) + cmyk + chunk("BODY", words({0x4000})))).pixels ==
        Pixels{{0, 255, 255}, {200, 0, 200}});
}

TEST_CASE_METHOD(PeriodFiles, "DCTV, HAM-E and RAST are named") {
  const auto said = [&](const Data& body, const Data& more = "") {
    pictureOf(form("ILBM", bitmapHeader(64, 1, 4) + inks() + chunk("BODY", padded(body, 32)) + more));
    return messages;
  };
  const auto line = [](long word) { return padded(words({word}), 8); };
  CHECK(said("").empty());
  CHECK_THAT(said(Data(24, '\0') + words({0x49, 0x8728, 0xDE11, 0x0BEF})), Contains("DCTV"));
  CHECK_THAT(said(line(0x326C) + line(0xE0AC) + line(0x37CC) + line(0xAB64)), Contains("HAM-E"));
  CHECK_THAT(said("", chunk("RAST", Data(34, '\0'))), Contains("RAST"));
}

TEST_CASE_METHOD(PeriodFiles, "SHAM, CTBL and BEAM give a palette to each line, or to each pair") {
  const std::string id = GENERATE("SHAM", "CTBL", "BEAM");
  const Data slices =
      chunk(id, (id == "SHAM" ? words({0}) : "") + padded(words({0xF00}), 32) + padded(words({0x0F0}), 32));
  const auto high = [&](int rows) {
    return pictureOf(form("ILBM", bitmapHeader(1, rows, 4) + inks() + slices + chunk("BODY", Data(8 * rows, '\0'))));
  };
  CHECK(high(2).pixels == Pixels{kInk1, kInk2});
  CHECK(high(4).pixels == Pixels{kInk1, kInk1, kInk2, kInk2});
  CHECK(high(2).palette.empty());
  CHECK(messages.empty());
}

TEST_CASE_METHOD(PeriodFiles, "PCHG changes entries from a line on: small, big and Huffman coded") {
  const auto with = [&](int compression, int flags, const Data& data) {
    const Data changes = chunk("PCHG", words({compression, flags, 0, 3, 1, 0, 0, 1}) + longs({1}) + data);
    return pictureOf(form("ILBM", bitmapHeader(1, 3, 2) + inks() + changes + chunk("BODY", Data(12, '\0'))));
  };
  CHECK(with(0, 1, longs({0x40000000}) + bytes({1, 0}) + words({0x0F00})).pixels == Pixels{kInk0, kInk1, kInk1});
  CHECK(with(0, 2, longs({0x20000000}) + words({1, 0}) + bytes({0, 5, 7, 6})).pixels ==
        Pixels{kInk0, kInk0, {5, 6, 7}});

  // The codes are 1 for $00, 01 for $40 and 00 for $01, and they spell 40 00 00 00 01 00 00 01.
  const Picture coded = with(1, 1, longs({6, 8}) + words({0x101, 0x40, 0}) + bytes({0b01111001, 0b10000000}));
  CHECK(coded.pixels == Pixels{kInk0, {0, 0, 17}, {0, 0, 17}});
  CHECK(errorAgainstNetpbm(coded) == 0);
  CHECK(with(1, 1, longs({2, 8}) + words({0}) + bytes({0, 0})).pixels == Pixels(3, kInk0));
  CHECK_THAT(messages, Contains("Huffman tree"));
}

TEST_CASE_METHOD(PeriodFiles, "PBM, ACBM and vertical runs hold the same picture") {
  const Data runs = chunk("VDAT", words({3}) + bytes({2}) + words({0x4000})) +
                    chunk("VDAT", words({4}) + bytes({255, 1}) + words({0x2000, 1, 0xC000}));
  const Data file = GENERATE_COPY(
      form("PBM ", bitmapHeader(3, 2, 8) + inks() + chunk("BODY", bytes({0, 1, 2, 0, 2, 3, 0, 0}))),
      form("PBM ", bitmapHeader(3, 2, 8, 1) + inks() + chunk("BODY", bytes({3, 0, 1, 2, 0, 1, 2, 3, 255, 0}))),
      form("ACBM", bitmapHeader(3, 2, 2) + inks() + chunk("ABIT", words({0x4000, 0x4000, 0x2000, 0xC000}))),
      form("ILBM", bitmapHeader(3, 2, 2, 2) + inks() + chunk("BODY", runs)));
  const Picture picture = pictureOf(file);
  CHECK(picture.pixels == Pixels{kInk0, kInk1, kInk2, kInk2, kInk3, kInk0});
  CHECK(picture.colourZero == std::vector<bool>{true, false, false, false, false, true});
  CHECK(messages.empty());
}

TEST_CASE_METHOD(PeriodFiles, "DEEP has its elements in any order, and runs of whole pixels") {
  const auto deep = [&](int compression, const Data& body) {
    return pictureOf(form("DEEP", chunk("DGBL", words({3, 1, compression, 0x0201})) +
                                      chunk("DPEL", longs({4}) + words({4, 8, 3, 8, 2, 8, 1, 8})) +
                                      chunk("DBOD", body)));
  };
  const Pixels expected{{4, 3, 2, 1}, {4, 3, 2, 1}, {8, 7, 6, 5}};
  CHECK(deep(0, longs({0x01020304, 0x01020304, 0x05060708})).pixels == expected);
  CHECK(deep(1, bytes({255, 1, 2, 3, 4, 0, 5, 6, 7, 8})).pixels == expected);
  CHECK_THROWS_WITH(deep(5, "data"), Contains("TVDC"));
}

TEST_CASE_METHOD(PeriodFiles, "PCX is read as ffmpeg writes it, and in planes") {
  const std::string layout = GENERATE("rgb24", "pal8", "monob");
  runTool({"ffmpeg", "-v", "quiet", "-f", "lavfi", "-i", "testsrc=s=37x20", "-frames:v", "1", "-pix_fmt", layout,
           path("a.pcx")});
  CHECK(errorAgainstFfmpeg(framesOf(contentsOf(path("a.pcx")))) == 0);

  const Data head = bytes({10, 5, 1, 1}) + littleWords({0, 0, 2, 0, 0, 0}) + padded(inks().substr(8), 49) + bytes({2});
  const Data header = padded(head + littleWords({2}), 128);
  CHECK(pictureOf(header + bytes({0x60, 0, 0xC2, 0xC0})).pixels == Pixels{kInk2, kInk3, kInk1});
  CHECK_THROWS_WITH(pictureOf(header), Contains("cut short"));
}

TEST_CASE_METHOD(PeriodFiles, "A TIM's padding is stepped over, and its missing or unused palettes are noted") {
  const Data pixels = littleWords({14, 0, 0, 0, 1, 1, 0}), red = padded(littleWords({31}), 32);
  const auto with = [&](long rows, const Data& colours) {
    return pictureOf(littleWords({16, 0, 8, 0, 12 + std::ssize(colours), 0, 0, 480, 16, rows}) + colours + pixels);
  };
  CHECK(with(1, red + "pad.").pixels == Pixels(4, kInk1));
  CHECK(messages.empty());
  with(2, red + red);
  CHECK_THAT(messages, Contains("2 palettes"));
  pictureOf(littleWords({16, 0, 0, 0}) + pixels);
  CHECK_THAT(messages, Contains("palette is missing"));
}

TEST_CASE_METHOD(PeriodFiles, "An ILBM is written with the picture's own palette") {
  const auto written = [&](const Picture& picture, ColourMode mode) {
    const Bytes file = encodeIlbm(picture, mode);
    return pictureOf({file.begin(), file.end()});
  };
  Picture picture(Screen{3, 1});
  picture.palette = {grey(240), grey(16), grey(32)};  // not to be taken for a 4-bit palette
  picture.pixels = {grey(32), grey(240), grey(16)};
  const Picture indexed = written(picture, ColourMode::kIndexed);
  CHECK(indexed.pixels == picture.pixels);
  CHECK(indexed.palette.size() == 4);
  CHECK(errorAgainstFfmpeg({picture}) == 0);

  picture.mode = ColourMode::kHam8;
  picture.palette.resize(64, kInk3);
  CHECK(written(picture, ColourMode::kHam8).palette == picture.palette);
}

TEST_CASE_METHOD(PeriodFiles, "The rarer real pictures agree with netpbm or ffmpeg, or name their coding") {
  const std::string folder = corpusFile("pictures/more/");
  if (folder.empty()) return;
  for (const char* name :
       {"GoldPorsche.iff", "ps_testcard_cmyk.iff", "mansion.sham", "ocs_pchg_amiga_16cl.iff", "FONA.LBM"}) {
    CAPTURE(name);
    const Picture picture = pictureOf(contentsOf(folder + name));
    CHECK(errorAgainstNetpbm(picture) <= (picture.mode == ColourMode::kHam6 ? 15 : 0));  // see docs/formats.md
    CHECK(messages.empty());
  }
  // ffmpeg does not scale a 4-bit palette.
  for (const auto& [name, allowed] : {std::pair{"FONA.LBM", 0},
                                      {"QB.Screen", 15},
                                      {"arch.deep", 0},
                                      {"bear.iff", 0},
                                      {"rose.pcx", 0},
                                      {"color-balls.anim", 0},
                                      {"imagine.anbru", 15}}) {
    const std::string file = folder + name;
    CAPTURE(file);
    CHECK(errorAgainstFfmpeg(framesOf(contentsOf(file))) <= allowed);
    CHECK(messages.empty());
  }
  for (const auto& [name, coding] :
       {std::pair{"landscapes.DCTV", "DCTV"}, {"hameset1.iff", "HAM-E"}, {"akaroa.iff", "RAST"}}) {
    pictureOf(contentsOf(folder + name));
    CHECK_THAT(messages, Contains(coding));
  }
}

}  // namespace
}  // namespace reimagine::test
