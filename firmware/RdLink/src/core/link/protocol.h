// The numbers of docs/protocol.md.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace rdlink {

constexpr char kLibraryVersion[] = "1.2.0";
constexpr uint8_t kProtocolVersion = 1;

constexpr size_t kHeaderSize = 9;
constexpr size_t kCrcSize = 4;
constexpr size_t kMaxPath = 512;
constexpr size_t kMaxWrite = 4096;
constexpr size_t kMaxRead = 2048;
constexpr size_t kMaxRequest = kHeaderSize + 5 + kMaxWrite + kCrcSize;
constexpr size_t kMaxResults = 4 + kMaxRead;

/** Holds two ordinary WRITEs, or one in which every byte is escaped. */
constexpr size_t kWindow = 8448;
/** A little more than one frame of an animation, so that LZ4 can refer to the frame before. */
constexpr size_t kHistory = 20480;

/** The bits of HELLO's `features`. */
constexpr uint8_t kPlayerFeature = 1;
constexpr uint8_t kPairingFeature = 2;
constexpr uint8_t kLiveFramesFeature = 4;
/** In SET_MODE, it hands the screen and the brightness back to the player's programme. */
constexpr uint8_t kResumeMode = 255;

enum class Command : uint8_t {
  Hello = 0x01,
  Status = 0x02,
  SetMode = 0x03,
  SetBrightness = 0x04,
  SetClock = 0x05,
  Reload = 0x06,
  Restart = 0x07,
  Scan = 0x08,
  Join = 0x09,
  Pair = 0x0a,
  Show = 0x0b,
  Stat = 0x10,
  List = 0x11,
  Read = 0x12,
  Checksum = 0x13,
  MakeFolder = 0x14,
  Remove = 0x15,
  Rename = 0x16,
  Space = 0x17,
  Begin = 0x20,
  Write = 0x21,
  Commit = 0x22,
  Cancel = 0x23,
};

enum class Status : uint8_t {
  Ok = 0,
  Busy = 1,
  NoSession = 2,
  Unknown = 3,
  BadRequest = 4,
  NoCard = 5,
  NotFound = 6,
  Exists = 7,
  NotEmpty = 8,
  NotAFile = 9,
  NotAFolder = 10,
  BadPath = 11,
  Full = 12,
  Io = 13,
  NoUpload = 14,
  ReadOnly = 15,
  Lookalike = 16,
  NeedsCable = 17,
};

enum class Encoding : uint8_t { Plain = 0, Lz4 = 1 };

struct Progress {
  uint32_t done;
  uint32_t total;
};

}  // namespace rdlink
