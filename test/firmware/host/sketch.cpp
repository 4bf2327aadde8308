// Behaves like the stock firmware, with RdLink's three lines added.
#include "sketch.h"

#include <RdLink.h>
#include <SD.h>
#include <WiFi.h>
#include <fcntl.h>

#ifdef ARDUINO_ARCH_RP2040
constexpr bool kIsPico = true;
#else
constexpr bool kIsPico = false;
#endif

WebInterface wi56;
Chip myChip;
Painter myBMP;
Leds myLeds;
model::LedLines LED_control::line;
unsigned weatherRequests = 0;
unsigned stockFrames = 0;
/** An `int` or a `long` in the stock firmware, and both have 32 bits there. */
static int32_t lastUpdate;
static uint32_t lastWeather;

static void print(const std::string& text) {
  static const bool isQuiet = model::flag("quiet");
  if (!isQuiet) Serial.write(reinterpret_cast<const uint8_t*>(text.data()), text.size());
}

static void printLine(const std::string& text) { print(text + "\r\n"); }

static std::string readStart(const std::string& path, size_t limit) {
  File file = SD.open(path.c_str(), "r");
  if (!file) {
    printLine(path + (kIsPico ? ": " : "") + "Failed to open file for reading");
    return "";
  }
  std::string bytes(std::min(file.size(), limit), '\0');
  file.read(reinterpret_cast<uint8_t*>(&bytes[0]), bytes.size());
  return bytes;
}

static std::string readVariable(const std::string& name) {
  return readStart("/variables/" + name + ".txt", 4096);
}

static void mountCard() {
  if (!model::card().isPresent()) return printLine("Card Mount Failed");
  printLine(kIsPico ? "SDHC/SDXC" : "SD Card Type: SDHC");
  const std::string size = std::to_string(model::card().capacity() >> 20);
  printLine((kIsPico ? "SD Volume Size: " : "SD Card Size: ") + size + "MB");
}

static bool joinSavedNetwork(const std::string& name, const std::string& password) {
  if (name.empty() || name.size() > 32 || password.size() > 64) return false;
  WiFi.begin(name.c_str(), password.c_str());
  print("connecting to WiFi ...");
  for (int tries = 0; tries < 2 && WiFi.status() != WL_CONNECTED; tries++) {
    delay(model::number("radioMs") + 1);
  }
  const bool isJoined = WiFi.status() == WL_CONNECTED;
  printLine(isJoined ? "WiFi connected" : "Wifi connection failed...");
  return isJoined;
}

static void openAccessPoint(const std::string& savedName) {
#ifdef ARDUINO_ARCH_RP2040
  WiFi.softAPConfig({192, 168, 4, 1}, {192, 168, 4, 1}, {255, 255, 255, 0});
#else
  WiFi.mode(WIFI_AP);
#endif
  WiFi.softAP(kIsPico ? savedName.c_str() : "RD56c");
  myChip = {kIsPico ? "RD56m" : "RD56c", WiFi.softAPIP().toString(), {}};
  printLine("Access Point started.");
  printLine("IP-Adresse: 192.168.4.1");
}

static void startWifi() {
  const std::string name = readVariable("ssid");
  const std::string password = readVariable("password");
  printLine(name);
  printLine(password);
  if (joinSavedNetwork(name, password)) {
    myChip = {name.c_str(), WiFi.localIP().toString(), {}};
  } else {
    openAccessPoint(name);
  }
#ifdef ARDUINO_ARCH_RP2040
  NTP.begin();
#endif
}

static std::string backgroundOf(int mode) {
  if (mode == 1) return readVariable("clockFacePath");
  if (mode == 3) return readVariable("logoPath");
  if (mode == 4) return "/html/w_images/01d.rdc";
  return mode == 5 ? readVariable("imagePath") : "";
}

void Painter::draw(int mode, const Chip& chip) {
  if (mode == 0) {
    const std::string name = chip.ssid.c_str(), address = chip.ipAddress.c_str();
    model::require(name.size() <= 11, "mode 0 draws at most 11 letters");
    for (const char letter : name)
      model::require(letter >= ' ' && letter <= '~', "the font is ASCII");
    model::require(std::count(address.begin(), address.end(), '.') == 3, "an address has 4 parts");
  }
  // The RD56m writes the humidity from x = 78, and past the bitmap's end over other memory.
  if (kIsPico && mode == 4 && strlen(w_humi.c_str()) > 2) model::crash();
  const std::string path = backgroundOf(mode);
  if (path[0] != '/') return;
  const std::string bytes = readStart(path, 12);
  uint32_t header[3] = {};
  if (bytes.size() == 12) memcpy(header, bytes.data(), 12);
  // It reads each column into a buffer on the stack, which has room for 110 pixels.
  if (header[1] > 110) model::crash();
  if (mode != 5 || path == imagePath_) return;
  imagePath_ = path;
  if (bytes.size() == 12) frameCount_ = header[2];
}

void Leds::displayBMP(unsigned char bitmap[][165]) {
  frame.assign(reinterpret_cast<const char*>(bitmap), 110 * 165);
  const model::LedFirmware& firmware = model::ledFirmware();
  if (firmware.kind.empty()) return;
  firmware.convert(*bitmap, bitmap == myBMP.bitmap, brightness, LED_control::line);
  delay(170);
}

void Leds::upload(int level) {
  model::require(level >= 0 && level <= 100, "the supply bears a brightness of at most 100");
  brightness = level;
  uploads++;
  static const unsigned long firstUploadAt = millis();
  age = static_cast<uint32_t>(millis() - firstUploadAt);
  date = time(nullptr);
  static const int file =
      open(model::option("frameFile").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file >= 0) model::require(pwrite(file, frame.data(), frame.size(), 0) > 0, "a frame is kept");
}

void setup() {
  lastUpdate = static_cast<int32_t>(millis() - 1000);
#ifndef WITHOUT_PLAYER
  if (model::flag("player")) RdLink.begin(wi56, myChip, myBMP, myLeds, lastUpdate);
#endif
  if (!model::flag("player")) RdLink.begin(wi56, myChip, myBMP);
  Serial.begin(115200);
  delay(model::number("startMs"));
  if (kIsPico) printLine("start ............");
  printLine("start initialization....");
  mountCard();
  startWifi();
  setenv("TZ", readVariable("timeZone").c_str(), 1);
  tzset();
  wi56.apiKey = readVariable("apiKey").c_str();
  wi56.location = readVariable("location").c_str();
  wi56.country = readVariable("country").c_str();
  printLine("server started");
}

/** Stands in for the display's own web page: each `webMode` or `webBrightness` is one request. */
static void serveWebPage() {
  static size_t served = 0;
  for (; served < model::arguments().size(); served++) {
    const char* argument = model::arguments()[served].c_str();
    sscanf(argument, "webMode=%d", &wi56.clockMode);
    sscanf(argument, "webBrightness=%d", &wi56.brightness);
  }
}

static void fetchWeather() {
  printLine("request weather data.....");
  lastWeather = static_cast<uint32_t>(millis());
  weatherRequests++;
  const std::string temperature = model::option("temperature");
  const std::string humidity = model::option("humidity");
  const bool hasFailed = temperature == "none";
  myBMP.w_temp = hasFailed ? "0.0" : temperature.empty() ? "21.5" : temperature.c_str();
  myBMP.w_humi = hasFailed ? "null" : humidity.empty() ? "48" : humidity.c_str();
  wi56.updateWeather = false;
}

void loop() {
  RdLink.poll();
  model::require(model::card().openFiles == 0, "no file stays open while loop() runs");
  const bool isWeatherOld = static_cast<uint32_t>(millis()) - lastWeather > 60000;
  if (wi56.updateWeather || (wi56.clockMode == 4 && isWeatherOld)) fetchWeather();
  const uint32_t now = static_cast<uint32_t>(millis());
  const uint32_t age = now - static_cast<uint32_t>(lastUpdate);
  static const bool isUnsigned = model::flag("unsignedTimer");
  if (isUnsigned ? age > 100 : static_cast<int32_t>(age) > 100) {
    lastUpdate = static_cast<int32_t>(now);
    myBMP.draw(wi56.clockMode, myChip);
    stockFrames++;
  }
  print(kIsPico ? "+" : "1:0:12   1.1.1970\n");
  serveWebPage();
  delay(model::number("loopMs"));
  yield();
}
