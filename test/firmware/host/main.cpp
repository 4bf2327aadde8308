// Runs the sketch as a program. Its arguments are the options of host-options.js.
#include <locale.h>
#include <sys/time.h>

#include "model/air.h"
#include "model/card.h"
#include "model/json.h"
#include "model/lan.h"
#include "model/orders.h"
#include "sketch.h"

static char* program;
static uint64_t passes = 0;
static int64_t clockSetTo = 0;

/** The sketch's own state, as fields of JSON. */
std::string sketchGlobals();

static uint32_t restarts() { return model::retained("RESTARTS", 0); }

static std::string globalsAsJson() {
  using model::jsonField;
  std::string json = "{" + sketchGlobals();
  json += jsonField("timeZone", getenv("TZ") ? getenv("TZ") : "");
  json += jsonField("clockSetTo", clockSetTo);
  const model::Air& air = model::air();
  const std::string accessPoint = air.accessPoint.empty() ? "(nameless)" : air.accessPoint;
  json += jsonField("accessPoint", air.hasAccessPoint ? accessPoint : "");
  json += jsonField("network", air.network);
  json += model::jsonFlag("hasLease", air.hasLease);
  json += jsonField("joins", air.joins);
  json += model::jsonFlag("asksForTime", air.asksForTime);
  json += jsonField("port", model::lan().port);
  json += jsonField("mdnsName", model::lan().mdnsName);
  json += jsonField("mdnsPort", model::lan().mdnsPort);
  json += jsonField("connections", model::lan().connections);
  json += jsonField("passes", passes);
  json += jsonField("restarts", restarts());
  json += jsonField("droppedBytes", model::usb().droppedBytes);
  json += jsonField("cardSteps", model::card().steps);
  json.back() = '}';
  return json;
}

/** Overwrites one line in place, because replacing a file at each pass is slow. */
void model::publish() {
  static const int file = open(option("globalsFile").c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0) return;
  const std::string line = globalsAsJson() + "\n";
  require(pwrite(file, line.data(), line.size(), 0) > 0, "the globals can be written");
}

void model::restart() {
  if (flag("exitOnRestart")) _exit(kExitRestart);
  retain("RESTARTS", restarts() + 1);
  std::vector<char*> words = {program};
  for (std::string& argument : arguments()) words.push_back(&argument[0]);
  words.push_back(nullptr);
  execv(program, words.data());
  abort();
}

// The build renames settimeofday to this, so that the computer's own clock is never set.
#ifdef __THROW
#define AS_DECLARED __THROW
#else
#define AS_DECLARED
#endif
extern "C" int setModelledClock(const timeval* time, const struct timezone*) AS_DECLARED {
  clockSetTo = time->tv_sec;
  model::clock().setDate(time->tv_sec);
  return 0;
}

extern "C" time_t time(time_t* copy) AS_DECLARED {
  if (copy) *copy = model::clock().date();
  return model::clock().date();
}

int main(int count, char** values) {
  program = values[0];
  model::arguments().assign(values + 1, values + count);
  if (!setlocale(LC_CTYPE, "C.UTF-8")) setlocale(LC_CTYPE, "en_US.UTF-8");
  for (const int end : {STDIN_FILENO, STDOUT_FILENO}) {
    fcntl(end, F_SETFL, fcntl(end, F_GETFL) | O_NONBLOCK);
  }
  setup();
  model::Orders orders;
  for (;; passes++) {
    orders.takeAll();
    loop();
    // With a stepped clock, publishing each pass would take longer than the pass.
    if (!model::clock().isStepped) model::publish();
  }
}
