#pragma once

#include <SD.h>

#include "../core/platform.h"

namespace rdlink {

/**
 * Files by way of the `SD` that the firmware has mounted. Opening one searches its folder and
 * seeking walks its clusters, so the last one used stays open.
 */
class SdVolume : public Volume {
 public:
  Entry stat(const char* path) override;
  Lookup lookUp(const char* path) override;
  bool read(const char* path, uint32_t offset, uint8_t* bytes, size_t size) override;
  bool create(const char* path) override;
  bool append(const char* path, const uint8_t* bytes, size_t size) override;
  bool rename(const char* from, const char* to) override;
  bool removeFile(const char* path) override;
  bool removeFolder(const char* path) override;
  bool makeFolder(const char* path) override;
  void release() override;

 protected:
  ~SdVolume() = default;

  /** Looks at the last name only. Those before it are known to be exact. */
  virtual Lookup lookUpLastName(const char* path) = 0;

 private:
  bool open(const char* path, const char* mode);
  void closeFile();
  void prepareChange();

  File file_;
  String path_;
  /** Each block of a download names the same path. */
  String lastExactPath_;
  bool isWriting_ = false;
};

}  // namespace rdlink
