import { rd56c } from '../../src/displays/profiles/rd56c.ts';
import { rd56m } from '../../src/displays/profiles/rd56m.ts';
import { compose } from '../../src/preview/compose.ts';
import { glyphPixels, LARGE, MEDIUM, SMALL } from '../../src/preview/glyphs.ts';
import { needsBlackInk } from '../../src/preview/ink.ts';
import { labelsAt } from '../../src/preview/labels.ts';
import { wallClock } from '../../src/preview/wall-clock.ts';
import { expect } from '../support/expect.js';
import { pictureFor } from './pictures.js';

const NOW = new Date('2027-03-14T14:00:30Z');
const [BACKGROUND, BLACK, RED, GREEN, BLUE, WHITE, ORANGE] = '111 000 700 070 007 777 730'.split(
  ' ',
);

const SHORT_OF_THE_TOP = {
  width: 110,
  height: 108,
  frames: [new Uint8Array(110 * 108 * 3).fill(1)],
};

/** The places of each colour in a mode's bitmap, with y counted from the bottom. */
function drawn(mode, overlay = { timeZone: 'Europe/Berlin' }, display = rd56c, scene = {}) {
  const panel = display.panel();
  const picture = pictureFor(panel, () => [1, 1, 1]);
  const frame = compose(
    { panel, picture, mode: display.card.modes[mode], overlay, ...scene },
    0,
    NOW,
  );
  const places = {};
  for (let pixel = 0; pixel < 110 * 110; pixel++) {
    const colour = frame.subarray(pixel * 3, pixel * 3 + 3).join('');
    (places[colour] ??= []).push({ x: pixel % 110, y: 109 - Math.floor(pixel / 110) });
  }
  return places;
}

function expectWithin(places, axis, low, high) {
  const values = places.map((place) => place[axis]);
  expect(Math.min(...values)).to.be.at.least(low);
  expect(Math.max(...values)).to.be.at.most(high);
}

describe('the modes', () => {
  const colours = [
    [BACKGROUND, RED, GREEN, BLUE],
    [BACKGROUND, RED, WHITE, ORANGE],
    [BLACK, WHITE, GREEN, BLUE],
    [BACKGROUND, BLUE],
    [BACKGROUND, RED],
    [BACKGROUND],
  ];
  for (const { number, name } of rd56c.card.modes) {
    it(`draw “${name}” in the firmware’s colours`, () => {
      expect(drawn(number)).to.have.all.keys(colours[number]);
    });
  }

  it('put the symbol, the name and the address where the firmware does', () => {
    const places = drawn(0, { network: 'Home', address: '10.0.0.7' });
    expectWithin(places[BLUE], 'y', 88, 102);
    expectWithin(places[GREEN], 'y', 72, 86);
    expectWithin(places[GREEN], 'x', 35, 74);
    expectWithin(places[RED], 'y', 9, 39);
  });

  it('write in white on the RD56m, but in black over a logo', () => {
    const inks = [0, 1, 2, 3, 4].map((mode) =>
      Object.keys(drawn(mode, {}, rd56m, { stock: true, picture: SHORT_OF_THE_TOP })).sort(),
    );
    const whiteOnPicture = [BLACK, BACKGROUND, WHITE];
    expect(inks).to.deep.equal([
      whiteOnPicture,
      whiteOnPicture,
      [BLACK, WHITE],
      [BLACK, BACKGROUND],
      whiteOnPicture,
    ]);
  });

  it('have the player write solid digits on the RD56m, against the logo’s light', () => {
    const over = (level) =>
      drawn(3, {}, rd56m, { picture: pictureFor(rd56m.panel(), () => [level, level, level]) });
    const digits = drawn(3, {})[BLUE];
    expect(over(7)[BLACK]).to.deep.equal(digits);
    expect(over(0)[WHITE]).to.deep.equal(digits);
  });

  it('change the player’s ink within an animation only where the light clearly changes', () => {
    const whiteUpTo = (right) =>
      new Uint8Array(110 * 110 * 3).map((_, at) => ((at / 3) % 110 < right ? 7 : 0));
    const picture = { width: 110, height: 110, frames: [63, 58, 63, 20, 63, 100].map(whiteUpTo) };
    expect(picture.frames.map((_, index) => needsBlackInk(picture, index))).to.deep.equal([
      true,
      true,
      true,
      false,
      false,
      true,
    ]);
  });

  it('give the top row only its red on stock firmware', () => {
    const places = drawn(5, {}, rd56c, { stock: true });
    expect(places['100']).to.have.length(110);
    expectWithin(places['100'], 'y', 109, 109);
    expect(drawn(5, {}, rd56c, { stock: true, picture: SHORT_OF_THE_TOP })).not.to.have.any.keys(
      '100',
    );
  });

  it('pile their digits up where stock firmware has no picture to clear them', () => {
    const lit = (scene) => drawn(3, {}, rd56c, { picture: undefined, ...scene })[BLUE].length;
    const clean = lit({ stock: true });
    const icon = { width: 1, height: 2, frames: [new Uint8Array(6)] };
    expect(lit({ stock: true, lacksPicture: true })).to.be.above(clean * 1.3);
    expect(lit({ stock: true, picture: icon })).to.be.above(clean * 1.3);
    expect(lit({ lacksPicture: true })).to.equal(clean);
  });

  it('show a given time of day', () => {
    const inTokyo = drawn(2, { timeZone: 'Asia/Tokyo' });
    expect(drawn(2, { timeZone: 'UTC' }, rd56c, { minute: 23 * 60 })).to.deep.equal(inTokyo);
  });

  it('cut a long name short, and mark letters that the display lacks', () => {
    expect(drawn(0, { network: 'Café 😀 on the corner' })).to.deep.equal(
      drawn(0, { network: 'Caf? ? on..' }),
    );
  });

  it('set the hands to 15:00:30 in Berlin', () => {
    const places = drawn(1);
    const isRed = (x, y) => places[RED].some((place) => place.x === x && place.y === y);
    expect([isRed(80, 54), isRed(56, 80), isRed(30, 55)]).to.deep.equal([true, true, false]);
    expectWithin(places[WHITE], 'x', 53, 55);
    expectWithin(places[WHITE], 'y', 0, 54);
  });
});

describe('the labels', () => {
  const labels = (formats, minute) => labelsAt(NOW, { timeZone: 'UTC' }, formats, minute);

  it('count twelve hours from 12 AM', () => {
    const times = [0, 9 * 60, 12 * 60, 23 * 60].map((minute) => labels({ clock: 12 }, minute));
    expect(times.map(({ hour, halfOfDay }) => hour + halfOfDay)).to.deep.equal([
      '12AM',
      ' 9AM',
      '12PM',
      '11PM',
    ]);
  });

  it('order the date', () => {
    const dates = ['dmy', 'mdy', 'ymd'].map((date) => labels({ date }).date);
    expect(dates).to.deep.equal(['14.03.2027', '03/14/2027', '2027-03-14']);
  });
});

describe('the wall clock', () => {
  it('reads the time and date of its zone', () => {
    const expected = {
      year: '2027',
      month: '03',
      day: '15',
      weekday: 'Mon',
      hour: '00',
      second: '30',
    };
    expect(wallClock(NOW, 'Australia/Brisbane')).to.include(expected);
  });

  it('takes an unknown zone for this computer’s', () => {
    expect(wallClock(NOW, 'CET-1CEST,M3.5.0')).to.deep.equal(wallClock(NOW));
  });
});

describe('the typeface', () => {
  const printable = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

  for (const cell of [SMALL, MEDIUM, LARGE]) {
    it(`tells all of ASCII apart at ${cell.width} x ${cell.height}`, () => {
      const shapes = [' ', ...printable].map((character) => String(glyphPixels(character, cell)));
      expect(new Set(shapes).size).to.equal(95);
    });
  }
});
