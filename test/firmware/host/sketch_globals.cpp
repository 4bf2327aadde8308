#include "core/bytes.h"
#include "model/json.h"
#include "sketch.h"

/** How many flashes of a turn are lit, and how many differ from the firmware's own. */
static std::string flashesAsJson() {
  const model::LedFirmware& firmware = model::ledFirmware();
  if (firmware.kind.empty()) return "";
  static model::LedLines own;
  firmware.convert(*myBMP.bitmap, true, myLeds.brightness, own);
  int lit = 0;
  for (const auto& line : LED_control::line) {
    for (const uint8_t byte : line) lit += __builtin_popcount(byte);
  }
  return model::jsonField("litFlashes", lit) +
         model::jsonField("wrongFlashes", firmware.differences(own, LED_control::line));
}

std::string sketchGlobals() {
  using model::jsonField;
  std::string json;
  json += jsonField("mode", wi56.clockMode);
  json += jsonField("brightness", wi56.brightness);
  json += jsonField("apiKey", wi56.apiKey.c_str());
  json += jsonField("location", wi56.location.c_str());
  json += jsonField("country", wi56.country.c_str());
  json += jsonField("ssid", myChip.ssid.c_str());
  json += jsonField("ipAddress", myChip.ipAddress.c_str());
  json += jsonField("frameCount", myBMP.frameCount());
  json += jsonField("temperature", myBMP.w_temp.c_str());
  json += jsonField("humidity", myBMP.w_humi.c_str());
  json += jsonField("weatherRequests", weatherRequests);
  json += jsonField("stockFrames", stockFrames);
  json += jsonField("playerFrames", myLeds.uploads);
  json += jsonField("ledBrightness", myLeds.brightness);
  json += jsonField("frameDate", myLeds.date);
  json += jsonField("frameMs", myLeds.age);
  json += jsonField("heapUsed", model::heap().used());
  json += jsonField("lowestHeapAddress", model::heap().lowestAddress());
  const uint8_t* frame = reinterpret_cast<const uint8_t*>(myLeds.frame.data());
  json += jsonField("frameCrc", rdlink::crc32(frame, myLeds.frame.size()));
  return json + flashesAsJson();
}
