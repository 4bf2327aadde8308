import { momentOf } from '../../src/player/moment.ts';
import { parsePlayerFile } from '../../src/player/player-file.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect } from '../support/expect.js';

const { programme } = parsePlayerFile(
  utf8(`rd-player 1
    play 10 /a.rdc
    play 99 /gone.rdc
    play 5 mode 2
    hours 22:00 07:00 10 mode 1
    hours 01:00 05:00 dark
    hours 12:00 13:00 100 /gone.rdc`),
);

const ordinary = { mode: 3, brightness: 60, seconds: 0, canPlay: (path) => path === '/a.rdc' };
const at = (hour, more) => momentOf(programme, { ...ordinary, minute: hour * 60, ...more });

describe('a moment of the programme', () => {
  it('goes round the playlist, past what is missing', () => {
    const places = [0, 9.5, 10, 15, 41].map((seconds) => at(9, { seconds }));
    expect(places.map(({ item, seconds }) => `${item} at ${seconds}`)).to.deep.equal([
      '0 at 0',
      '0 at 9.5',
      '2 at 0',
      '0 at 0',
      '2 at 1',
    ]);
  });

  it('has the ordinary mode where the playlist is off, or none of it is there', () => {
    const gone = [programme.playlist[1]];
    for (const change of [{ playlistOn: false }, { playlist: gone }, { playlist: [] }]) {
      expect(momentOf({ ...programme, ...change }, ordinary).screen).to.deep.equal({ mode: 3 });
    }
  });

  it('takes the hours that began last, across midnight too', () => {
    const levels = [21, 22, 0, 1, 5, 7, 12].map((hour) => at(hour).brightness);
    expect(levels).to.deep.equal([60, 10, 10, 0, 10, 60, 100]);
    expect(at(23)).to.deep.include({ screen: { mode: 1 }, dark: false });
    expect(at(2)).to.include({ dark: true });
    expect(at(12)).to.deep.include({ screen: { path: '/a.rdc' } });
  });

  it('has no hours while the time is unknown', () => {
    expect(at(2, { minute: undefined })).to.include({ brightness: 60, dark: false });
  });

  it('puts what the owner holds first, and lights up for a chosen mode', () => {
    const mode = { held: { mode: true } };
    expect(at(23, mode)).to.deep.include({ screen: { mode: 3 }, brightness: 10 });
    expect(at(2, mode)).to.include({ brightness: 60, dark: false });
    expect(at(23, { held: { brightness: true } })).to.deep.include({
      screen: { mode: 1 },
      brightness: 60,
    });
  });
});
