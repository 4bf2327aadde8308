import { decodeRdc } from '../../src/rdc/codec.ts';
import { readLook, writeLook } from '../../src/settings/look/look.ts';
import { References } from '../../src/settings/pictures/references.ts';
import { readSelections, selectPicture } from '../../src/settings/pictures/selection.ts';
import { showPicture } from '../../src/settings/pictures/show-picture.ts';
import { switchMode } from '../../src/settings/look/switch-mode.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { expect, expectProblem } from '../support/expect.js';
import { cardWith, inReader, rdcFile, running } from './support.js';

const [CAT, OTHER] = ['/images/cats/a.rdc', '/images/cats2/b.rdc'];

describe('selections', () => {
  let card;
  beforeEach(async () => {
    card = await cardWith({ [CAT]: rdcFile(), [OTHER]: rdcFile() });
    await selectPicture(card, 'image', CAT);
    await selectPicture(card, 'logo', OTHER);
  });

  const follow = async (move) => (await References.on(card)).follow([move]);

  async function expectBlack(selection) {
    const { width, height, frames } = decodeRdc(
      await card.read((await readSelections(card))[selection]),
    );
    expect([width, height, frames.length, frames[0].some(Boolean)]).to.eql([110, 110, 1, false]);
  }

  it('follow a moved folder in any letter case, and leave its namesake alone', async () => {
    expect((await follow({ from: '/images/CATS', to: '/pets' })).selections).to.deep.equal([
      'image',
    ]);
    expect(await readSelections(card)).to.deep.equal({ image: '/pets/a.rdc', logo: OTHER });
  });

  it('become a black picture for "None" and for a deleted file, but a clock face is cleared', async () => {
    await selectPicture(card, 'clockFace', OTHER);
    await selectPicture(card, 'image', undefined);
    await follow({ from: OTHER });
    await expectBlack('image');
    await expectBlack('logo');
    expect(await readSelections(card)).to.not.have.property('clockFace');
  });

  it('refuse what the firmware cannot show, on any card and before sending', async () => {
    const lastFrameHigh = rdcFile({ frameCount: 70 });
    lastFrameHigh[lastFrameHigh.length - 1] = 0x80;
    const unfit = {
      oversized: rdcFile({ width: 128, height: 128 }),
      'odd-height': rdcFile({ height: 109 }),
      'high-levels': lastFrameHigh,
      'too-small': rdcFile({ width: 30, height: 30 }),
      incomplete: rdcFile({ frameCount: 2 }).slice(0, -1),
      'not-a-picture': utf8('GIF89a and so on'),
    };
    for (const [fault, file] of Object.entries(unfit)) {
      await card.write('/x.rdc', file);
      for (const [slow, options] of [[false], [true], [false, { file }]]) {
        card.slow = slow;
        const selecting = selectPicture(card, 'image', '/x.rdc', options);
        await expectProblem(selecting, 'settings/unfit-picture', { fault });
      }
    }
    expect((await readSelections(card)).image).to.equal(CAT);
  });

  it('refuse high levels in the middle of an animation on a slow card', async () => {
    const file = rdcFile({ frameCount: 9 });
    await card.write('/x.rdc', file.with(file.length >> 1, 0x80));
    card.slow = true;
    await expectProblem(selectPicture(card, 'image', '/x.rdc'), 'settings/unfit-picture');
  });

  it('take a small clock face, whose mode clears the screen', async () => {
    await card.write('/x.rdc', rdcFile({ width: 30, height: 30 }));
    await selectPicture(card, 'clockFace', '/x.rdc');
    expect((await readSelections(card)).clockFace).to.equal('/x.rdc');
  });

  it('are shown by switching the mode, where there is a display to switch', async () => {
    const { connection, state } = running(card);
    expect(await showPicture(connection, 'logo', CAT)).to.include({ mode: 3 });
    expect(state.mode).to.equal(3);
    expect(await showPicture(inReader(card), 'image', OTHER)).to.include({ mode: undefined });
    expect(await readSelections(card)).to.deep.equal({ image: OTHER, logo: CAT });
  });

  it('come with a word on what will take the screen back', async () => {
    const overruledBy = async (lines, options) => {
      await card.write('/variables/player.txt', utf8(`rd-player 1\n${lines}`));
      return (await showPicture(running(card, options).connection, 'logo', CAT)).overruledBy;
    };
    expect(await overruledBy('play 5 mode 1')).to.equal('playlist');
    expect(await overruledBy('play 5 mode 1', { can: { play: false } })).to.equal(undefined);
    expect(await overruledBy('play 5 mode 1\nplaylist off')).to.equal(undefined);
    expect(await overruledBy('hours 22:00 07:00 10 mode 2')).to.equal('hours');
    expect(await overruledBy('hours 22:00 07:00 10')).to.equal(undefined);
  });

  it('keep a display out of a mode that would crash it, or never clear its screen', async () => {
    const { connection, state } = running(card);
    await card.write(CAT, rdcFile({ height: 200 }));
    await expectProblem(switchMode(connection, 5), 'settings/mode-would-crash', { path: CAT });
    expect(state.mode).to.equal(2);

    await connection.card.remove('/variables/logoPath.txt');
    await switchMode(connection, 3);
    await expectBlack('logo');
    expect(state.mode).to.equal(3);
  });
});

describe('mode and brightness', () => {
  const look = { mode: 4, brightness: 77 };

  it('go to a running display', async () => {
    const { connection } = running(await cardWith());
    expect(await writeLook(connection, look)).to.equal('shown');
    expect(await readLook(connection)).to.deep.equal(look);
  });

  it('go to RdLink’s file on a card, unless a newer RdLink wrote it', async () => {
    const connection = inReader(await cardWith());
    expect(await readLook(connection)).to.equal(undefined);
    expect(await writeLook(connection, look)).to.equal('on-card');
    const file = await connection.card.read('/.rdlink/settings');
    expect([...file]).to.deep.equal([1, 4, 77, 0xc, 0x4b, 0x82, 0x92]);
    expect(await readLook(connection)).to.deep.equal(look);

    await connection.card.write('/.rdlink/settings', file.with(2, 78));
    expect(await readLook(connection)).to.equal(undefined);
    await connection.card.write('/.rdlink/settings', file.with(0, 2));
    await expectProblem(writeLook(connection, look), 'settings/newer-file');
  });
});
