#pragma once

namespace rdlink {

struct Look {
  int mode;
  int brightness;
};

/** The firmware's web page takes any number, and more than 100 would overload the rotor's supply.
 */
inline int limitBrightness(int level) { return level < 0 ? 0 : level > 100 ? 100 : level; }

/** The firmware that RdLink was added to. */
class Sketch {
 public:
  virtual Look look() = 0;
  virtual void setLook(Look look) = 0;
  virtual void showNetwork(const char* name, const char* address) = 0;
  virtual void setWeather(const char* apiKey, const char* location, const char* country) = 0;
  /** Drops what it remembers about picture files, such as their frame counts. */
  virtual void forgetPictures() = 0;
  /** Called first and last in each `poll`, unless the player draws. */
  virtual void beforePoll() {}
  virtual void afterPoll() {}

 protected:
  ~Sketch() = default;
};

}  // namespace rdlink
