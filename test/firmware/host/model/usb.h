// The USB port: standard input and output behind a core's two small buffers.
#pragma once

#include <errno.h>
#include <poll.h>

#include <algorithm>
#include <deque>

#include "clock.h"

namespace model {

struct Usb {
  std::deque<uint8_t> received;
  size_t receiveRoom = 256;
  /** Otherwise a full buffer holds the host back. */
  bool dropsBytes = false;
  uint64_t droppedBytes = 0;
  std::string unsent;
  size_t sendRoom = 256;

  /** Does the work of the USB interrupt. */
  void service() {
    takeInput();
    giveOutput();
  }

  /** Returns early when there is input. */
  void idle() {
    pollfd ends[] = {{STDIN_FILENO, POLLIN, 0}, {unsent.empty() ? -1 : STDOUT_FILENO, POLLOUT, 0}};
    if (!dropsBytes && received.size() == receiveRoom) ends[0].fd = -1;
    poll(ends, 2, clock().isStepped ? 0 : 1);
    if (clock().isStepped) clock().skip(1000);
    service();
  }

  /** Lets time pass while the firmware does not read. */
  void sleep(uint64_t duration) {
    const uint64_t end = microseconds() + duration;
    if (clock().isStepped) clock().skip(duration);
    for (uint64_t now = microseconds(); now < end; now = microseconds()) {
      usleep(static_cast<useconds_t>(std::min<uint64_t>(end - now, 10000)));
      service();
    }
  }

  int available() {
    if (received.empty()) service();
    return static_cast<int>(received.size());
  }

  int read() {
    if (available() == 0) return -1;
    const uint8_t byte = received.front();
    received.pop_front();
    return byte;
  }

  int availableForWrite() {
    giveOutput();
    return static_cast<int>(sendRoom - unsent.size());
  }

  /** Waits for room, for up to `patienceMs` without progress. */
  size_t write(const uint8_t* bytes, size_t size, uint64_t patienceMs) {
    publish();
    size_t taken = 0;
    uint64_t lastProgress = microseconds();
    while (taken < size && (microseconds() - lastProgress) / 1000 < patienceMs) {
      const size_t count = std::min<size_t>(size - taken, availableForWrite());
      unsent.append(bytes + taken, bytes + taken + count);
      taken += count;
      if (count > 0) lastProgress = microseconds();
      if (count == 0) idle();
    }
    interrupt();
    giveOutput();
    return taken;
  }

 private:
  void takeInput() {
    uint8_t bytes[4096];
    for (;;) {
      const size_t room = receiveRoom - received.size();
      const size_t wanted = dropsBytes ? sizeof bytes : room;
      if (wanted == 0) return;
      const ssize_t count = ::read(STDIN_FILENO, bytes, wanted);
      if (count < 0 && (errno == EAGAIN || errno == EINTR)) return;
      // The test is over. Input that is still buffered is served first.
      if (count <= 0 && received.empty()) _exit(0);
      if (count <= 0) return;
      const size_t kept = std::min<size_t>(count, room);
      received.insert(received.end(), bytes, bytes + kept);
      droppedBytes += count - kept;
    }
  }

  void giveOutput() {
    if (unsent.empty()) return;
    const ssize_t count = ::write(STDOUT_FILENO, unsent.data(), unsent.size());
    if (count > 0) unsent.erase(0, count);
  }

  /** Another task prints between two writes. */
  void interrupt() {
    static const bool isWanted = flag("otherTaskPrints");
    static unsigned writes = 0;
    const std::string line = "[task]\n";
    giveOutput();
    if (isWanted && ++writes % 3 == 0 && unsent.size() + line.size() <= sendRoom) unsent += line;
  }
};

inline Usb& usb() {
  static Usb port;
  return port;
}

}  // namespace model
