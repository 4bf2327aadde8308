#include "saved_look.h"

#include "../card/small_files.h"
#include "stock_pictures.h"

namespace rdlink {
namespace {

constexpr uint8_t kSettingsVersion = 1;
constexpr size_t kSettingsSize = 3 + kCrcSize;
constexpr uint32_t kRestMs = 1000;

bool isPossible(Look look) {
  return look.mode >= 0 && look.mode <= kImageMode &&
         look.brightness == limitBrightness(look.brightness);
}

}  // namespace

void SavedLook::restore(bool hasCrashed, bool stockDraws) {
  uint8_t bytes[kSettingsSize];
  Reader fields(nullptr, 0);
  const Record record =
      readRecord(volume_, kSettingsFile, kSettingsVersion, Writer(bytes, sizeof bytes), fields);
  isNewerOnCard_ = record == Record::Newer;
  const Look saved = {fields.u8(), fields.u8()};
  seen_ = record == Record::Valid && fields.ok() && isPossible(saved) ? saved : sketch_.look();

  // A power cut erases the sign of a crash, so the known causes of one are looked for as well.
  if (stockDraws && crashesStockFirmware(volume_, seen_.mode)) {
    safeStart_ = SafeStart::UnsafePicture;
  } else if (hasCrashed) {
    safeStart_ = SafeStart::Crashed;
  }
  withheldMode_ = seen_.mode;
  if (safeStart_ != SafeStart::No) seen_.mode = kAddressMode;
  sketch_.setLook(seen_);
}

Status SavedLook::setMode(int mode) {
  const Look look = {mode, sketch_.look().brightness};
  if (isPossible(look)) safeStart_ = SafeStart::No;
  return set(look);
}

Status SavedLook::setBrightness(int brightness) { return set({sketch_.look().mode, brightness}); }

void SavedLook::endSafeStart() {
  if (safeStart_ == SafeStart::No) return;
  safeStart_ = SafeStart::No;
  seen_ = {withheldMode_, sketch_.look().brightness};
  sketch_.setLook(seen_);
}

Status SavedLook::set(Look look) {
  if (!isPossible(look)) return Status::BadRequest;
  sketch_.setLook(look);
  seen_ = look;
  return volume_.isPresent() ? save() : Status::Ok;
}

void SavedLook::watch(uint32_t now) {
  const Look look = sketch_.look();
  if (look.mode != seen_.mode || look.brightness != seen_.brightness) {
    if (look.mode != seen_.mode) safeStart_ = SafeStart::No;
    seen_ = look;
    seenAt_ = now;
    isUnsaved_ = isPossible(look);
  } else if (isUnsaved_ && now - seenAt_ >= kRestMs) {
    save();
  }
}

Status SavedLook::save() {
  isUnsaved_ = false;
  if (isNewerOnCard_) return Status::Io;
  uint8_t bytes[kSettingsSize];
  Writer record(bytes, sizeof bytes);
  record.u8(kSettingsVersion);
  record.u8(static_cast<uint8_t>(savedMode()));
  record.u8(static_cast<uint8_t>(seen_.brightness));
  record.seal();
  return journal_.store(kSettingsFile, bytes, record.size());
}

}  // namespace rdlink
