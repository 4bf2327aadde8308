#include "player.h"

#include "../bytes.h"

namespace rdlink {

/** The display's own web page changes files without a word, so they are looked at this often. */
constexpr uint32_t kCardCheckMs = 1000;
constexpr uint32_t kLiveTimeoutMs = 2500;

Player::Player(Board& board, Volume& volume, Sketch& sketch, Disc& disc)
    : board_(board),
      volume_(volume),
      sketch_(sketch),
      disc_(disc),
      picture_(volume),
      schedule_(volume, picture_) {}

void Player::setLook(Look look) {
  ordinary_ = look;
  isScreenStale_ = true;
}

void Player::showNetwork(const char* name, const char* address) {
  sketch_.showNetwork(name, address);
}

void Player::setWeather(const char* apiKey, const char* location, const char* country) {
  sketch_.setWeather(apiKey, location, country);
}

void Player::start() {
  ordinary_ = shown_ = sketch_.look();
  disc_.start();
}

void Player::update() {
  noticeWebPage();
  const uint32_t now = board_.milliseconds();
  bool isBoundary = false;
  if (isCardStale_ || now - cardReadAt_ >= kCardCheckMs) {
    isBoundary = schedule_.reload();
    isCardStale_ = false;
    isScreenStale_ = true;
    cardReadAt_ = now;
  }
  if (schedule_.moveTo(disc_.localTime())) isBoundary = true;
  if (isBoundary) held_ = {kNotHeld, kNotHeld};
  if (isBoundary || isScreenStale_ || schedule_.isItemOver(now)) chooseScreen(now);
  chooseBrightness();
  sketch_.setLook(shown_);
}

void Player::draw() {
  if (board_.milliseconds() - liveFrameAt_ >= kLiveTimeoutMs) endLive();
  if (!isLive_) drawIfDue();
  disc_.postponeOwnDrawing();
}

uint8_t* Player::liveBitmap() {
  if (!isLive_) liveFrameAt_ = board_.milliseconds();
  isLive_ = true;
  frameRate_.interrupt();
  return disc_.bitmap();
}

void Player::showLive() {
  Bitmap(liveBitmap()).limitLevels();
  disc_.show(isDark_ ? chosenLook().brightness : shown_.brightness);
  liveFrameAt_ = board_.milliseconds();
}

void Player::drawIfDue() {
  const uint32_t now = board_.milliseconds();
  const uint32_t count = (now - screenStartedAt_) / kFrameMs;
  const uint32_t dueAt = screenStartedAt_ + count * kFrameMs;
  if (dueAt == frameDueAt_) return;
  frameDueAt_ = dueAt;
  frameRate_.countFrame(now);

  Bitmap bitmap(disc_.bitmap());
  if (isDark_) {
    bitmap.clear();
  } else {
    picture_.draw(count, bitmap);
    ink_ = board_.product().hasWhiteLeds ? chooseInk(bitmap, picture_.startsAt(count), ink_)
                                         : Ink::Colours;
    Overlay(bitmap, schedule_.programme().formats, ink_)
        .draw(shown_.mode, disc_.localTime(), disc_.readings());
  }
  disc_.show(shown_.brightness);
}

void Player::holdMode() {
  update();
  held_.mode = ordinary_.mode;
  isSuspended_ = false;
  isScreenStale_ = true;
  update();
}

void Player::holdBrightness() {
  update();
  held_.brightness = ordinary_.brightness;
  update();
}

void Player::suspend() { isSuspended_ = isScreenStale_ = true; }

void Player::resume() {
  held_ = {kNotHeld, kNotHeld};
  isSuspended_ = false;
  isScreenStale_ = true;
  update();
}

Look Player::chosenLook() const {
  return {held_.mode == kNotHeld ? ordinary_.mode : held_.mode,
          held_.brightness == kNotHeld ? ordinary_.brightness : held_.brightness};
}

/** Takes up changes from the web page. What the playlist or hours decide is held, but not saved. */
void Player::noticeWebPage() {
  const Look page = sketch_.look();
  if (page.mode != shown_.mode) {
    held_.mode = page.mode;
    if (isSuspended_ || !schedule_.namesScreen()) ordinary_.mode = page.mode;
    isSuspended_ = false;
    isScreenStale_ = true;
  }
  if (page.brightness != shown_.brightness) {
    held_.brightness = limitBrightness(page.brightness);
    if (!schedule_.hours()) ordinary_.brightness = held_.brightness;
  }
}

void Player::chooseScreen(uint32_t now) {
  isScreenStale_ = false;
  const bool isOverruled = isSuspended_ || held_.mode != kNotHeld;
  if (isOverruled) schedule_.stopPlaylist();
  const Screen* screen = isOverruled ? nullptr : schedule_.chooseScreen(now);
  const bool isPicture = screen && screen->pathSize > 0;
  const int mode = isPicture ? kImageMode : screen ? screen->mode : chosenLook().mode;

  if (screen != screen_ || mode != shown_.mode) screenStartedAt_ = now;
  if (schedule_.isPlaying()) screenStartedAt_ = schedule_.itemStartedAt();
  screen_ = screen;
  shown_.mode = mode;
  if (isPicture) return;
  findBackground(volume_, mode, disc_.readings().weatherIcon, picture_.path);
  if (mode == kAddressMode) copyText(picture_.path, board_.product().homePicture);
  picture_.open();
}

void Player::chooseBrightness() {
  const Hours* hours = schedule_.hours();
  // Choosing a mode lights a dark display, or the owner would not see it.
  const bool isWoken = hours && hours->brightness == 0 && held_.mode != kNotHeld;
  const bool hoursDecide = hours && held_.brightness == kNotHeld && !isWoken;
  shown_.brightness = hoursDecide ? hours->brightness : chosenLook().brightness;
  isDark_ = hoursDecide && hours->brightness == 0;
}

}  // namespace rdlink
