import { drawingChecksum, drawsInSketch } from '../../src/rdlink/own-drawing.ts';
import { Sketch } from '../../src/rdlink/sketch.ts';
import { expect } from '../support/expect.js';
import { DRAW, SKETCH } from './firmware.js';

const FRAME = 'myBMP.generateBMP(mode, name.c_str()); unsigned char (*map)[165] = myBMP.bitmap;';
const SHOW = 'RD40.displayBMP(map); RD40.upload(50);';
const timed = (between) => `if (millis() - lastUpdate > 100) { ${FRAME} ${between} ${SHOW} }`;

describe('An owner’s own drawing', () => {
  const LOOPS = {
    'the usual frame': [false, timed('')],
    'a log line and a comment': [
      false,
      timed('if (a) { Serial.println("moon()"); } /* moon(); */'),
    ],
    'other work, outside the frame': [false, `${timed('')} feedCat();`],
    'a call in the frame': [true, timed('if (a) { a = 0; } moon(map);')],
    'a pixel that is set': [true, timed('map[10][20] |= 7;')],
    'a second screen': [true, `${timed('')} if (alarm) RD40.displayBMP(bell);`],
    'a call after an early return': [true, `if (now - lastUpdate < 100) return; moon(); ${SHOW}`],
  };
  for (const [name, [isOwn, loop]] of Object.entries(LOOPS)) {
    it(`is ${isOwn ? '' : 'not '}seen in ${name}`, () => {
      expect(drawsInSketch(new Sketch(SKETCH.replace(DRAW, loop)))).to.equal(isOwn);
    });
  }

  it('changes the painter’s checksum, as layout, comments and the weather request do not', () => {
    const painter = `#include "my_BMP.h"
void my_BMP::_generateDigital() { print("Mon", 7); }
void my_BMP::getWeather(String key) { if (key) { get("metric"); } }
`;
    const differs = (from, to) =>
      drawingChecksum(painter.replaceAll(from, to)) !== drawingChecksum(painter);
    expect([differs('7', '5'), differs('Mon', 'Lun')]).to.deep.equal([true, true]);
    expect(differs('\n', ' // Grüße\r\n\t')).to.equal(false);
    expect(differs('metric', 'imperial')).to.equal(false);
    expect(differs('.h"', '.h"\n#include <WiFiClientSecure.h>')).to.equal(false);
  });
});
