// See "On the card" in docs/protocol.md.
#pragma once

namespace rdlink {

constexpr char kOwnFolder[] = "/.rdlink";
constexpr char kSettingsFile[] = "/.rdlink/settings";
constexpr char kJournalFile[] = "/.rdlink/journal";
constexpr char kUploadFile[] = "/.rdlink/upload";
constexpr char kSmallFile[] = "/.rdlink/small";
constexpr char kWifiChangeFile[] = "/.rdlink/wifi";
constexpr char kMovingEntry[] = "/.rdlink/moving";
constexpr char kTwinPrefix[] = "/.rdlink/twin";

}  // namespace rdlink
