#include "stock_pictures.h"

#include "../card/small_files.h"

namespace rdlink {
namespace {

/** OpenWeatherMap's numbers, in the order of the firmware's icons. */
constexpr char kWeatherCodes[][3] = {"01", "02", "03", "04", "09", "10", "11", "13", "50"};
constexpr int kWeatherIcons = sizeof kWeatherCodes / sizeof kWeatherCodes[0];

const char* selectionFile(int mode) {
  if (mode == kAnalogMode) return "/variables/clockFacePath.txt";
  if (mode == kLogoMode) return "/variables/logoPath.txt";
  return mode == kImageMode ? "/variables/imagePath.txt" : nullptr;
}

/** Drops what an editor may have added: a byte-order mark, and all from the first line end. */
void keepFirstLine(Path& path) {
  const bool hasMark = path[0] == '\xef' && path[1] == '\xbb' && path[2] == '\xbf';
  char* to = path;
  for (const char* from = path + (hasMark ? 3 : 0); !strchr("\r\n", *from);) *to++ = *from++;
  *to = '\0';
}

}  // namespace

RdcHeader readRdcHeader(Volume& volume, const char* path) {
  uint8_t bytes[kRdcHeaderSize];
  if (!isValidPath(path) || volume.stat(path).size < sizeof bytes) return {0, 0, 0};
  Reader fields(bytes, volume.read(path, 0, bytes, sizeof bytes) ? sizeof bytes : 0);
  return {fields.u32(), fields.u32(), fields.u32()};
}

void findBackground(Volume& volume, int mode, int weatherIcon, Path& path) {
  path[0] = '\0';
  if (mode == kWeatherMode) {
    const bool isKnown = weatherIcon >= 0 && weatherIcon < kWeatherIcons;
    appendText(path, "/html/w_images/");
    appendText(path, kWeatherCodes[isKnown ? weatherIcon : 0]);
    appendText(path, "d.rdc");
  } else if (const char* file = selectionFile(mode)) {
    readText(volume, file, path, sizeof path);
    keepFirstLine(path);
  }
}

bool crashesStockFirmware(Volume& volume, int mode) {
  for (int icon = 0; icon < (mode == kWeatherMode ? kWeatherIcons : 1); icon++) {
    Path path;
    findBackground(volume, mode, icon, path);
    // It reads each column into a buffer of the disc's height. Extra width does no harm.
    if (readRdcHeader(volume, path).height > kDiscSide) return true;
  }
  return false;
}

}  // namespace rdlink
