#include "credentials.h"

#include "../card/small_files.h"
#include "../card/variables.h"

namespace rdlink {
namespace {

constexpr char kNameFile[] = "/variables/ssid.txt";
constexpr char kPasswordFile[] = "/variables/password.txt";

constexpr uint8_t kWifiChangeVersion = 1;
constexpr size_t kWifiChangeSize = 1 + 2 + 2 * (2 + kMaxNetworkName) + kCrcSize;

const uint8_t* bytesOf(const char* text) { return reinterpret_cast<const uint8_t*>(text); }

Status saveText(Journal& journal, const char* path, const char* text) {
  return journal.store(path, bytesOf(text), strlen(text));
}

/** Enough bits to tell two passwords apart, and too few to work one out. */
uint16_t checkOf(const char* password) {
  return static_cast<uint16_t>(crc32(bytesOf(password), strlen(password)));
}

Status noteChange(Journal& journal, const char* oldName, const Credentials& wanted) {
  uint8_t bytes[kWifiChangeSize];
  Writer record(bytes, sizeof bytes);
  record.u8(kWifiChangeVersion);
  record.u16(checkOf(wanted.password));
  record.text(oldName);
  record.text(wanted.name);
  record.seal();
  return journal.store(kWifiChangeFile, bytes, record.size());
}

}  // namespace

Credentials loadCredentials(Volume& volume) {
  Credentials credentials;
  readText(volume, kNameFile, credentials.name, sizeof credentials.name);
  readText(volume, kPasswordFile, credentials.password, sizeof credentials.password);
  return credentials;
}

Status saveCredentials(Volume& volume, Journal& journal, const Credentials& credentials) {
  Status status = journal.settle();
  if (status != Status::Ok) return status;
  if (volume.isReadOnly(kNameFile) || volume.isReadOnly(kPasswordFile)) return Status::ReadOnly;
  if (!volume.has(kVariablesFolder) && !volume.makeFolder(kVariablesFolder)) return Status::Full;
  status = noteChange(journal, loadCredentials(volume).name, credentials);
  if (status == Status::Ok) status = saveText(journal, kPasswordFile, credentials.password);
  if (status == Status::Ok) status = saveText(journal, kNameFile, credentials.name);
  if (status == Status::Ok) journal.discard(kWifiChangeFile);
  return status;
}

bool finishSavingCredentials(Volume& volume, Journal& journal) {
  if (!volume.has(kWifiChangeFile)) return false;
  uint8_t bytes[kWifiChangeSize];
  Reader fields(nullptr, 0);
  const Record record =
      readRecord(volume, kWifiChangeFile, kWifiChangeVersion, Writer(bytes, sizeof bytes), fields);
  if (record == Record::Newer || record == Record::Unreadable) return false;

  const uint16_t newCheck = fields.u16();
  char oldName[kMaxNetworkName + 1], newName[kMaxNetworkName + 1];
  const bool isValid = record == Record::Valid && fields.text(oldName) && fields.text(newName);
  // Any other pair is whole, or was set in a card reader since.
  const Credentials saved = loadCredentials(volume);
  const bool isMixed = isValid && checkOf(saved.password) == newCheck &&
                       strcmp(saved.name, oldName) == 0 && strcmp(saved.name, newName) != 0;
  if (isMixed && saveText(journal, kNameFile, newName) != Status::Ok) return false;
  journal.discard(kWifiChangeFile);
  return isMixed;
}

}  // namespace rdlink
