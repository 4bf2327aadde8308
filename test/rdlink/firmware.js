// Small sketches with the objects that RdLink needs, for both displays.

export const INCLUDE = '#include <RdLink.h>';
export const BEGIN = 'RdLink.begin(wi56, myESP, myBMP, RD40, lastUpdate);';
export const PICO_BEGIN = 'RdLink.begin(wi56, myRP, myBMP, RD56m, lastUpdate);';
export const POLL = 'RdLink.poll();';

export const HEAD = `// © A test. Grüße!
#include <Arduino.h>
#include "my_ESP.h"
`;

export const OBJECTS = `
my_ESP myESP;
webInterface wi56;
RD_40 RD40;
my_BMP myBMP;
int lastUpdate = 0;
`;

export const DRAW = 'if (millis() - lastUpdate > 100) { RD40.displayBMP(myBMP.bitmap); }';

export const SKETCH = `${HEAD}${OBJECTS}
void setup() {
  start();
}

void loop() {
  ${DRAW}
}
`;

export const PATCHED = `${HEAD}${INCLUDE}
${OBJECTS}
void setup() {
  ${BEGIN}
  start();
}

void loop() {
  ${POLL}
  ${DRAW}
}
`;

export const BEGIN_WITHOUT_PLAYER = 'RdLink.begin(wi56, myESP, myBMP);';

/** As until December 2024: the timer is set, but never tested. */
export const untimed = (sketch) => sketch.replace(DRAW, 'lastUpdate = myESP.Sec; draw();');

export const forPico = (sketch) =>
  sketch.replaceAll('ESP', 'RP').replaceAll('RD_40', 'RD_56m').replaceAll('RD40', 'RD56m');

/** The RD56c's repository, whose second project is for the chip that drives the LEDs. */
export const REPOSITORY = {
  'README.md': 'A display',
  'RD56c_ESP32/platformio.ini': '[env:board]\nplatform = espressif32\n',
  'RD56c_ESP32/src/main.cpp': SKETCH,
  'RD56c_RP2040/platformio.ini': '[env:board]\n',
  'RD56c_RP2040/src/main.cpp': 'void setup() {}\nvoid loop() {}\n',
};
