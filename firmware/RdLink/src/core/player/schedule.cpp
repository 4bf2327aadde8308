#include "schedule.h"

namespace rdlink {

bool Schedule::reload() {
  const uint32_t size = volume_.stat(kPlayerFile).size;
  Digest digest(volume_);
  digest.start(kPlayerFile, size <= kMaxPlayerFile ? size : 0);
  // A card that has been pulled, or fails, must not light a dark display in the night.
  if (size > 0 ? digest.finish() != Status::Ok : file_.size > 0 && !volume_.isPresent()) {
    return false;
  }
  if (size == file_.size && digest.crc() == file_.crc) return false;
  // No file has the size 0 with this CRC, so the next call tries again.
  const Fingerprint unread = {0, 1};
  file_ = readProgramme(volume_, programme_) ? Fingerprint{size, digest.crc()} : unread;
  hours_ = nullptr;
  stopPlaylist();
  return true;
}

bool Schedule::moveTo(const LocalTime& time) {
  const Hours* before = hours_;
  hours_ = time.isKnown() ? programme_.hoursAt(time.hour * 60 + time.minute) : nullptr;
  return hours_ != before;
}

const Screen* Schedule::chooseScreen(uint32_t now) {
  if (hours_ && hours_->hasScreen && open(hours_->screen)) {
    stopPlaylist();
    return &hours_->screen;
  }
  if (!isPlaying_) {
    item_ = 0;
    itemStartedAt_ = now;
  }
  isPlaying_ = programme_.hasPlaylist() && advancePlaylist(now);
  return isPlaying_ ? &programme_.items[item_].screen : nullptr;
}

bool Schedule::isItemOver(uint32_t now) const {
  return isPlaying_ && now - itemStartedAt_ >= programme_.items[item_].seconds * 1000;
}

bool Schedule::open(const Screen& screen) {
  if (screen.pathSize == 0) return true;
  uint8_t* path = reinterpret_cast<uint8_t*>(picture_.path);
  const bool isRead = volume_.read(kPlayerFile, screen.pathOffset, path, screen.pathSize);
  path[isRead ? screen.pathSize : 0] = '\0';
  return picture_.open();
}

/** Each item starts when the last was due to end, so a slow loop does not stretch the list. */
bool Schedule::advancePlaylist(uint32_t now) {
  const size_t count = programme_.itemCount;
  uint32_t passed = 0;
  for (size_t tried = 0; tried < 2 * count; tried++) {
    if (tried == count) {
      // It has been once round the list: nothing can show, or whole rounds have been missed.
      if (passed == 0) return false;
      itemStartedAt_ = now - (now - itemStartedAt_) % passed;
    }
    const PlaylistItem& item = programme_.items[item_];
    if (open(item.screen)) {
      const uint32_t length = item.seconds * 1000;
      if (now - itemStartedAt_ < length) return true;
      itemStartedAt_ += length;
      passed += length;
    }
    item_ = static_cast<uint8_t>((item_ + 1) % count);
  }
  return false;
}

}  // namespace rdlink
