// The picture that the stock firmware puts behind each mode.
#pragma once

#include "../card/path.h"
#include "../platform.h"

namespace rdlink {

enum Mode { kAddressMode, kAnalogMode, kDigitalMode, kLogoMode, kWeatherMode, kImageMode };

constexpr int kDiscSide = 110;
constexpr uint32_t kRdcHeaderSize = 12;

struct RdcHeader {
  uint32_t width;
  uint32_t height;
  uint32_t frameCount;
};

/** All zeros where the file is missing or too short. */
RdcHeader readRdcHeader(Volume& volume, const char* path);

/** For modes 1 to 5. `path` is empty where the mode has no picture, or none is chosen. */
void findBackground(Volume& volume, int mode, int weatherIcon, Path& path);

/** Whether the stock firmware would overrun its stack while drawing the mode. */
bool crashesStockFirmware(Volume& volume, int mode);

}  // namespace rdlink
