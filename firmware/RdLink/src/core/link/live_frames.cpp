#include "live_frames.h"

namespace rdlink {

/** Hours of frames. Starting afresh here keeps the count from wrapping in mid-frame. */
constexpr uint32_t kLongestLiveRun = 0x80000000;

Status LiveFrames::show(Reader& arguments) {
  if (!player_) return Status::Unknown;
  if (arguments.left() == 0) {
    end();
    return Status::Ok;
  }
  const uint32_t offset = arguments.u16();
  const Encoding encoding = static_cast<Encoding>(arguments.u8());
  if (!arguments.ok()) return Status::BadRequest;

  const bool isNext = player_->isLive() && offset == frames_.size() % kBitmapSize;
  if (offset == 0 && (!isNext || frames_.size() > kLongestLiveRun)) {
    frames_.use(player_->liveBitmap(), kBitmapSize);
    frames_.clear();
  } else if (!isNext) {
    return Status::BadRequest;
  }

  const uint32_t before = frames_.size();
  const size_t limit = kBitmapSize - offset;
  const bool isUnpacked = (encoding == Encoding::Plain && frames_.addPlain(arguments, limit)) ||
                          (encoding == Encoding::Lz4 && frames_.addLz4(arguments, limit));
  if (!isUnpacked || frames_.size() == before) {
    frames_.clear();
    return Status::BadRequest;
  }
  if (frames_.size() % kBitmapSize == 0) player_->showLive();
  return Status::Ok;
}

void LiveFrames::end() {
  if (player_) player_->endLive();
}

}  // namespace rdlink
