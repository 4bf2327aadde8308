import { blankFrame } from '../../src/displays/panel.ts';
import { DISPLAYS } from '../../src/displays/registry.ts';
import { mixFrames } from '../../src/library/slideshow/fade.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';

for (const display of DISPLAYS.filter(({ framesPerSecond }) => framesPerSecond)) {
  describe(`a fade on the ${display.name}`, () => {
    const panel = display.panel();
    const { levels, mono } = panel;
    const black = blankFrame(panel);

    /** As uneven as a dithered photo. */
    function noise(seed) {
      const random = randomBytes(black.length, seed);
      return black.map((_, at) => levels.stored(random[mono ? at - (at % 3) : at] % levels.count));
    }

    function lightsOf(frame) {
      const pixels = Array.from({ length: frame.length / 3 }, (_, pixel) => 3 * pixel);
      return pixels.flatMap((at) => panel.emit(frame[at], frame[at + 1], frame[at + 2]));
    }

    it('gives each share of the light', () => {
      const white = black.map(() => levels.stored(levels.count - 1));
      for (const share of [0.2, 0.4, 0.6, 0.8]) {
        const lights = lightsOf(mixFrames(panel, black, white, share));
        expect(lights.reduce((sum, each) => sum + each) / lights.length).to.be.closeTo(
          share,
          0.005,
        );
      }
    });

    it('never turns an LED back, and ends on both pictures exactly', () => {
      const [from, to] = [noise(1), noise(2)];
      const frames = [0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => mixFrames(panel, from, to, share));
      expectSameBytes(frames[0], from);
      expectSameBytes(frames[5], to);
      const lights = frames.map(lightsOf);
      const turnsBack = (at) => {
        const steps = lights.slice(1).map((light, step) => light[at] - lights[step][at]);
        return steps.some((step) => step > 0) && steps.some((step) => step < 0);
      };
      expect(lights[0].findIndex((_, at) => turnsBack(at))).to.equal(-1);
    });
  });
}
