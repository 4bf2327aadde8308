// As much of multicast DNS (RFC 6762) as one name with one address needs.
#pragma once

#include "../bytes.h"

namespace rdlink {

constexpr uint16_t kMdnsPort = 5353;
constexpr size_t kLongestMdnsReply = 96;

struct MdnsQuery {
  /** Its start is enough, since the questions come first. */
  const uint8_t* bytes;
  size_t size;
  /** From another port than mDNS's own. Such a sender expects an ordinary DNS reply, to itself. */
  bool isOneShot;
};

/** Writes the reply where `query` asks about `label`.local, which is in lower case. */
bool answerMdns(const MdnsQuery& query, const char* label, const uint8_t (&address)[4],
                Writer& reply);

}  // namespace rdlink
