// What a test does to a running display. See `startHostDisplay` in host-display.js.
#pragma once

#include <sys/socket.h>

#include "usb.h"

namespace model {

/** Each order is a line of `name=value`, and is answered by a line once it has been carried out. */
class Orders {
 public:
  /** Comes between passes of loop(). With a stepped clock, it waits for a reason to run one. */
  void takeAll() {
    for (;;) {
      if (microseconds() < runsUntil_) return;
      if (isUnanswered_) answer();
      if (takeOne()) continue;
      if (!clock().isStepped || usb().available() > 0) return;
      publish();
      pollfd ends[] = {{STDIN_FILENO, POLLIN, 0}, {isConnected_ ? kSocket : -1, POLLIN, 0}};
      poll(ends, 2, 5);
    }
  }

 private:
  static constexpr int kSocket = 3;

  bool takeOne() {
    char letter = 0;
    while (isConnected_ && recv(kSocket, &letter, 1, MSG_DONTWAIT) == 1 && letter != '\n') {
      line_ += letter;
    }
    if (letter != '\n') return false;
    const std::string name = line_.substr(0, line_.find('='));
    arguments().push_back(line_);
    line_.clear();
    isUnanswered_ = true;
    retain("IS_ORDER_UNANSWERED", true);
    carryOut(name);
    return true;
  }

  void carryOut(const std::string& name) {
    if (name == "date") clock().setDate(static_cast<time_t>(number(name)));
    if (name == "skipMs") clock().skip(number(name) * 1000);
    if (name == "runMs") runsUntil_ = microseconds() + number(name) * 1000;
    if (name == "crash") crash();
  }

  void answer() {
    publish();
    isUnanswered_ = write(kSocket, "\n", 1) != 1;
    retain("IS_ORDER_UNANSWERED", isUnanswered_);
  }

  const bool isConnected_ = flag("takesOrders");
  std::string line_;
  uint64_t runsUntil_ = 0;
  /** An order that ends in a restart is answered after it. */
  bool isUnanswered_ = retained("IS_ORDER_UNANSWERED", false);
};

}  // namespace model
