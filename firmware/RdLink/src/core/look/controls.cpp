#include "controls.h"

#include "../card/variables.h"

namespace rdlink {

Status Controls::hello(Reader& arguments, Writer& results) {
  if (arguments.u8() == 0) return Status::BadRequest;
  results.u8(kProtocolVersion);
  results.u16(kWindow);
  results.u16(kMaxWrite);
  results.u16(kMaxRead);
  results.u16(kHistory);
  results.text(board_.product().model);
  results.text(kLibraryVersion);
  results.text(board_.identity());
  results.u8(kPairingFeature | (player_ ? kPlayerFeature | kLiveFramesFeature : 0));
  return Status::Ok;
}

Status Controls::status(Writer& results) {
  if (player_) player_->update();
  const Look look = player_ ? player_->chosenLook() : sketch_.look();
  const WifiStatus wifi = networks_.status();
  results.u8(volume_.isPresent());
  results.u8(static_cast<uint8_t>(look.mode));
  results.u8(static_cast<uint8_t>(look.brightness));
  results.u8(static_cast<uint8_t>(wifi.state));
  results.text(wifi.network);
  results.text(wifi.address);
  results.u8(static_cast<uint8_t>(look_.safeStart()));
  results.u8(static_cast<uint8_t>(look_.savedMode()));
  results.u8(player_ && player_->isPlaying());
  results.u16(player_ ? player_->frameRate().value() : 0);
  return Status::Ok;
}

Status Controls::setMode(Reader& arguments) {
  const uint8_t mode = arguments.u8();
  if (!arguments.ok()) return Status::BadRequest;
  if (player_ && mode == kResumeMode) {
    look_.endSafeStart();
    player_->resume();
    return Status::Ok;
  }
  const Status status = look_.setMode(mode);
  if (player_ && status != Status::BadRequest) player_->holdMode();
  return status;
}

Status Controls::setBrightness(Reader& arguments) {
  const uint8_t brightness = arguments.u8();
  const Status status = arguments.ok() ? look_.setBrightness(brightness) : Status::BadRequest;
  if (player_ && status != Status::BadRequest) player_->holdBrightness();
  return status;
}

Status Controls::setClock(Reader& arguments) {
  const uint32_t seconds = arguments.u32();
  if (!arguments.ok()) return Status::BadRequest;
  board_.setClock(seconds);
  return Status::Ok;
}

Status Controls::reload() {
  if (player_) player_->rereadCard();
  return reloadVariables(volume_, board_, sketch_);
}

Status Controls::startScan() {
  networks_.startScan();
  return Status::Busy;
}

Status Controls::continueScan(Writer& results) {
  int count = 0;
  const Status status = networks_.continueScan(count);
  if (status == Status::Busy) return status;
  for (int i = 0; i < count; i++) {
    const Network network = networks_.network(i);
    const size_t rowSize = 4 + strlen(network.name);
    if (!network.name[0] || results.size() + rowSize > kMaxRead) continue;
    results.u8(static_cast<uint8_t>(network.signal));
    results.u8(network.secured);
    results.text(network.name);
  }
  networks_.stop();
  return status;
}

Status Controls::startJoin(Reader& arguments) {
  Credentials credentials;
  const bool isValid = arguments.text(credentials.name) && arguments.text(credentials.password);
  if (!isValid || !credentials.name[0]) return Status::BadRequest;
  networks_.startJoin(credentials);
  return Status::Busy;
}

Status Controls::continueJoin(Writer& results) {
  JoinOutcome outcome = JoinOutcome::Unknown;
  if (networks_.continueJoin(outcome) == Status::Busy) return Status::Busy;
  results.u8(static_cast<uint8_t>(outcome));
  results.text(networks_.status().address);
  return Status::Ok;
}

Status Controls::restart() {
  wantsRestart_ = true;
  return Status::Ok;
}

}  // namespace rdlink
