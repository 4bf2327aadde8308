#pragma once

#include "frame_rate.h"
#include "overlays.h"
#include "schedule.h"

namespace rdlink {

/**
 * Draws every frame in the firmware's place. See docs/guide/player.md.
 *
 * It stands between the rest of RdLink and the sketch. Its own look is the owner's ordinary one,
 * which is what gets saved. The sketch's look follows what is showing, because the display's own
 * web page shows and sets that, and the sketch fetches the weather only in mode 4.
 */
class Player final : public Sketch {
 public:
  Player(Board& board, Volume& volume, Sketch& sketch, Disc& disc);

  Look look() override { return ordinary_; }
  void setLook(Look look) override;
  void showNetwork(const char* name, const char* address) override;
  void setWeather(const char* apiKey, const char* location, const char* country) override;
  void forgetPictures() override { rereadCard(); }

  /** Call it once, after the sketch's setup(). */
  void start();
  /** Follows the clock, the card and the web page. Call it in each pass, and after a change. */
  void update();
  /** Makes the next `update` look at the card, without waiting for its turn. */
  void rereadCard() { isCardStale_ = true; }
  /** Draws a frame if one is due. */
  void draw();

  /**
   * Takes the screen for frames from the app, and gives the bitmap to write them into. The player
   * leaves it alone until `endLive`, or until `showLive` has not been called for 2.5 s.
   */
  uint8_t* liveBitmap();
  /** Hands that bitmap to the LEDs, in dark hours too. */
  void showLive();
  void endLive() { isLive_ = false; }
  bool isLive() const { return isLive_; }

  /** These put the ordinary value before the programme's, until the next boundary. */
  void holdMode();
  void holdBrightness();
  /** Shows the ordinary mode until the owner chooses a mode, or `resume`. */
  void suspend();
  /** Lets the playlist and hours choose the screen and the brightness again. */
  void resume();

  /** The owner's latest choice: the ordinary look, or what is held. */
  Look chosenLook() const;
  /** Whether the playlist or the hours chose the screen. */
  bool isPlaying() const { return screen_ != nullptr; }
  FrameRate& frameRate() { return frameRate_; }

 private:
  static constexpr int kNotHeld = -1;

  void drawIfDue();
  void noticeWebPage();
  void chooseScreen(uint32_t now);
  void chooseBrightness();

  Board& board_;
  Volume& volume_;
  Sketch& sketch_;
  Disc& disc_;
  Picture picture_;
  Schedule schedule_;
  FrameRate frameRate_;

  Look ordinary_ = {0, 0};
  Look held_ = {kNotHeld, kNotHeld};
  Look shown_ = {0, 0};
  /** The programme's screen, where one shows. */
  const Screen* screen_ = nullptr;
  Ink ink_ = Ink::White;
  bool isDark_ = false;
  bool isLive_ = false;
  bool isSuspended_ = false;
  bool isCardStale_ = true;
  bool isScreenStale_ = true;
  uint32_t cardReadAt_ = 0;
  uint32_t liveFrameAt_ = 0;
  uint32_t screenStartedAt_ = 0;
  /** When the frame that was last drawn was due. */
  uint32_t frameDueAt_ = 0;
};

}  // namespace rdlink
