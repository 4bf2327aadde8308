#include "improv.h"

#include "credentials.h"

namespace rdlink {
namespace {

enum class ImprovType : uint8_t { State = 1, Error = 2, Request = 3, Result = 4 };

/** With the version, and the type of a request. */
constexpr uint8_t kImprovPrefix[] = {'I', 'M', 'P', 'R', 'O', 'V', 1, 3};
constexpr uint32_t kLongestGapMs = 500;

uint8_t sumOf(const uint8_t* bytes, size_t size) {
  uint8_t sum = 0;
  while (size > 0) sum += bytes[--size];
  return sum;
}

void sendImprovPacket(Output& output, ImprovType type, const uint8_t* data, size_t size) {
  uint8_t header[sizeof kImprovPrefix + 1];
  Writer fields(header, sizeof header);
  fields.bytes(kImprovPrefix, sizeof kImprovPrefix - 1);
  fields.u8(static_cast<uint8_t>(type));
  fields.u8(static_cast<uint8_t>(size));

  // The SDK looks for a packet only at the start of a line, and the log may have left one open.
  output.put('\n');
  for (const uint8_t byte : header) output.put(byte);
  for (size_t i = 0; i < size; i++) output.put(data[i]);
  output.put(sumOf(header, sizeof header) + sumOf(data, size));
  output.put('\n');
  output.flush();
}

void sendImprovResult(Output& output, uint8_t command, const char* const* texts, size_t count) {
  uint8_t data[128];
  Writer result(data, sizeof data);
  result.u8(command);
  uint8_t* length = result.reserve(1);
  for (size_t i = 0; i < count; i++) {
    result.u8(static_cast<uint8_t>(strlen(texts[i])));
    result.bytes(texts[i], strlen(texts[i]));
  }
  // The SDK takes a length of 10 for a line feed. One more, empty text does no harm.
  if (result.size() == '\n') result.u8(0);
  *length = static_cast<uint8_t>(result.size() - 2);
  sendImprovPacket(output, ImprovType::Result, data, result.size());
}

}  // namespace

bool ImprovDecoder::accept(uint8_t byte, uint32_t now) {
  if (now - lastByteAt_ > kLongestGapMs) received_ = 0;
  lastByteAt_ = now;
  if (received_ < kPrefixSize) {
    if (byte != kImprovPrefix[received_]) received_ = 0;
    if (byte == kImprovPrefix[received_]) received_++;
    return false;
  }
  body_[received_++ - kPrefixSize] = byte;
  if (received_ < kPrefixSize + 1 + body_[0] + 1) return false;
  received_ = 0;
  return true;
}

Reader ImprovDecoder::request() const {
  const size_t size = body_[0];
  const uint8_t sum = sumOf(kImprovPrefix, kPrefixSize) + sumOf(body_, 1 + size);
  return Reader(body_ + 1, sum == body_[1 + size] ? size : 0);
}

void Improv::receive(Reader request) {
  const Rpc rpc = static_cast<Rpc>(request.u8());
  const uint8_t size = request.u8();
  if (!request.ok() || size != request.left()) return send(Error::InvalidPacket);
  send(Error::None);
  const Error error = start(rpc, request);
  if (error != Error::None) send(error);
}

void Improv::step() {
  if (pending_ == Rpc::Provision) continueProvision();
  if (pending_ == Rpc::Scan) continueScan();
}

void Improv::abandon() {
  if (pending_ != Rpc::None) networks_.stop();
  pending_ = Rpc::None;
}

Improv::Error Improv::start(Rpc rpc, Reader& arguments) {
  switch (rpc) {
    case Rpc::Provision:
      return startProvision(arguments);
    case Rpc::State:
      reportState(rpc);
      return Error::None;
    case Rpc::Information:
      reportInformation();
      return Error::None;
    case Rpc::Scan:
      networks_.startScan();
      pending_ = rpc;
      return Error::None;
    default:
      return Error::UnknownCommand;
  }
}

Improv::Error Improv::startProvision(Reader& arguments) {
  Credentials credentials;
  const bool isValid =
      arguments.chars(arguments.u8(), credentials.name, sizeof credentials.name) &&
      arguments.chars(arguments.u8(), credentials.password, sizeof credentials.password);
  if (!isValid || !credentials.name[0]) return Error::InvalidPacket;
  // The network would be forgotten at the next start.
  if (!volume_.isPresent()) return Error::Other;
  send(State::Provisioning);
  networks_.startJoin(credentials);
  pending_ = Rpc::Provision;
  return Error::None;
}

void Improv::continueProvision() {
  JoinOutcome outcome = JoinOutcome::Unknown;
  if (networks_.continueJoin(outcome) == Status::Busy) return;
  pending_ = Rpc::None;
  const bool isJoined = outcome == JoinOutcome::Joined;
  if (isJoined && saveCredentials(volume_, journal_, networks_.home()) == Status::Ok) {
    return reportState(Rpc::Provision);
  }
  send(State::Ready);
  send(isJoined ? Error::Other : Error::CannotConnect);
}

void Improv::continueScan() {
  int count = 0;
  if (networks_.continueScan(count) == Status::Busy) return;
  for (int i = 0; i < count; i++) {
    if (isStrongestOfItsName(i, count)) reportNetwork(networks_.network(i));
  }
  // An error would make clients stop asking, so a failed scan is only an empty one.
  sendImprovResult(output_, static_cast<uint8_t>(Rpc::Scan), nullptr, 0);
  abandon();
}

bool Improv::isStrongestOfItsName(int index, int count) {
  const Network network = networks_.network(index);
  for (int i = 0; i < count; i++) {
    const Network other = networks_.network(i);
    const bool wins =
        other.signal > network.signal || (other.signal == network.signal && i < index);
    if (wins && strcmp(other.name, network.name) == 0) return false;
  }
  return true;
}

void Improv::reportState(Rpc rpc) {
  if (pending_ == Rpc::Provision) return send(State::Provisioning);
  const WifiStatus wifi = networks_.status();
  if (wifi.state != WifiState::Connected) return send(State::Ready);
  send(State::Provisioned);
  char url[sizeof "http://" + sizeof wifi.address] = "http://";
  appendText(url, wifi.address);
  const char* texts[] = {url};
  sendImprovResult(output_, static_cast<uint8_t>(rpc), texts, 1);
}

void Improv::reportInformation() {
  const Product product = board_.product();
  const char* texts[] = {"RdLink", kLibraryVersion, product.chip, product.name};
  sendImprovResult(output_, static_cast<uint8_t>(Rpc::Information), texts, 4);
}

void Improv::reportNetwork(const Network& network) {
  if (!network.name[0]) return;
  char signal[sizeof "-128"] = "";
  if (network.signal < 0) appendText(signal, "-");
  appendNumber(signal,
               static_cast<uint32_t>(network.signal < 0 ? -network.signal : network.signal));
  const char* texts[] = {network.name, signal, network.secured ? "YES" : "NO"};
  sendImprovResult(output_, static_cast<uint8_t>(Rpc::Scan), texts, 3);
}

void Improv::send(State state) {
  const uint8_t code = static_cast<uint8_t>(state);
  sendImprovPacket(output_, ImprovType::State, &code, 1);
}

void Improv::send(Error error) {
  const uint8_t code = static_cast<uint8_t>(error);
  sendImprovPacket(output_, ImprovType::Error, &code, 1);
}

}  // namespace rdlink
