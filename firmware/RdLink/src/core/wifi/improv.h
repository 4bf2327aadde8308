// https://www.improv-wifi.com/serial/, version 1.
#pragma once

#include "../card/journal.h"
#include "../link/output.h"
#include "networks.h"

namespace rdlink {

class ImprovDecoder {
 public:
  /** True where `byte` completes a request, valid or not. */
  bool accept(uint8_t byte, uint32_t now);
  /** That request's data, or nothing where its checksum is wrong. */
  Reader request() const;

 private:
  static constexpr size_t kPrefixSize = 8;

  /** The length, the data and the checksum. */
  uint8_t body_[1 + 255 + 1];
  size_t received_ = 0;
  uint32_t lastByteAt_ = 0;
};

/** Lets ESP Web Tools and other Improv clients set up Wi-Fi. */
class Improv {
 public:
  Improv(Board& board, Output& output, Networks& networks, Volume& volume, Journal& journal)
      : board_(board), output_(output), networks_(networks), volume_(volume), journal_(journal) {}

  void receive(Reader request);
  /** Carries on with a scan or a join. */
  void step();
  void abandon();

 private:
  enum class Rpc : uint8_t { None = 0, Provision = 1, State = 2, Information = 3, Scan = 4 };
  enum class State : uint8_t { Ready = 2, Provisioning = 3, Provisioned = 4 };
  enum class Error : uint8_t {
    None = 0,
    InvalidPacket = 1,
    UnknownCommand = 2,
    CannotConnect = 3,
    Other = 0xff,
  };

  Error start(Rpc rpc, Reader& arguments);
  Error startProvision(Reader& arguments);
  void continueProvision();
  void continueScan();
  bool isStrongestOfItsName(int index, int count);

  void reportState(Rpc rpc);
  void reportInformation();
  void reportNetwork(const Network& network);
  void send(State state);
  void send(Error error);

  Board& board_;
  Output& output_;
  Networks& networks_;
  Volume& volume_;
  Journal& journal_;
  Rpc pending_ = Rpc::None;
};

}  // namespace rdlink
