#pragma once

#include "../model/flash.h"

/** Works on a copy of the sector. Writing erases all of it, and puts back only that copy. */
class EEPROMClass {
 public:
  ~EEPROMClass() { model::require(copy_.empty(), "the copy of the EEPROM sector is freed"); }

  void begin(size_t size) {
    copy_ = model::readFlash();
    copy_.resize(size, '\xff');
  }

  const uint8_t* getConstDataPtr() const { return reinterpret_cast<const uint8_t*>(copy_.data()); }

  uint8_t* getDataPtr() {
    isDirty_ = true;
    return reinterpret_cast<uint8_t*>(&copy_[0]);
  }

  bool end() {
    if (isDirty_) model::writeFlash(copy_.data(), copy_.size());
    copy_.clear();
    return true;
  }

 private:
  std::string copy_;
  bool isDirty_ = false;
};
