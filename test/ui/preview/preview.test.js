import { rd56c } from '../../../src/displays/profiles/rd56c.ts';
import { rd56m } from '../../../src/displays/profiles/rd56m.ts';
import { EMPTY_PROGRAMME } from '../../../src/player/programme.ts';
import '../../../src/ui/preview/preview.ts';
import { colourAt, pictureFor } from '../../preview/pictures.js';
import { eventually, expect } from '../../support/expect.js';

const plain = (colour) => pictureFor(rd56c.panel(), () => colour);
const WHITE = plain([7, 7, 7]);
const RED_GREEN_BLUE = {
  ...WHITE,
  frames: [
    [7, 0, 0],
    [0, 7, 0],
    [0, 0, 7],
  ].map((colour) => plain(colour).frames[0]),
};

function mount(properties) {
  const preview = Object.assign(document.createElement('rd-preview'), properties);
  preview.style.width = '200px';
  const drawn = [];
  preview.addEventListener('frame', ({ detail }) => drawn.push({ frame: detail, at: Date.now() }));
  document.body.append(preview);
  const part = (selector) => preview.shadowRoot.querySelector(selector);
  return { preview, drawn, part, seen: () => colourAt(part('.display'), 0.5, 0.25) };
}

const drawings = (drawn, count) => eventually(() => expect(drawn.length).to.be.at.least(count));

/** Checks that nothing is drawn while another preview, which serves as the clock, plays on. */
async function expectIdle(drawn) {
  const witness = mount({ picture: RED_GREEN_BLUE });
  document.body.prepend(witness.preview);
  await drawings(witness.drawn, 3);
  const before = drawn.length;
  await drawings(witness.drawn, witness.drawn.length + 3);
  expect(drawn).to.have.length(before);
}

describe('<rd-preview>', () => {
  const { matchMedia } = window;

  afterEach(() => {
    window.matchMedia = matchMedia;
    for (const preview of document.querySelectorAll('rd-preview')) preview.remove();
  });

  it('plays every frame in turn, no faster than ten a second', async () => {
    const { drawn } = mount({ picture: RED_GREEN_BLUE });
    await drawings(drawn, 10);
    const changes = drawn.filter(({ frame }, index) => frame !== drawn[index - 1]?.frame);

    // Ticks fall on the clock's tenths, so the first may come before anything is drawn.
    const frames = changes.slice(0, 7).map(({ frame }) => frame);
    expect(frames).to.deep.equal([0, 1, 2, 3, 4, 5, 6].map((step) => (frames[0] + step) % 3));
    expect(changes[6].at - changes[1].at).to.be.above(400);
  });

  it('follows its picture and brightness', async () => {
    const { preview, seen } = mount({ picture: WHITE });
    await eventually(() => expect(seen()[0]).to.be.above(200));
    preview.brightness = 10;
    await eventually(() => expect(seen()[0]).to.be.within(80, 160));
    preview.picture = undefined;
    await eventually(() => expect(seen()[0]).to.be.below(25));
  });

  it('ignores the brightness where the display does', async () => {
    const { seen } = mount({ display: rd56m, picture: WHITE, brightness: 10 });
    await eventually(() => expect(seen()[0]).to.be.above(200));
  });

  it('goes dark even there, and still keeps time for a playlist', async () => {
    const { preview, seen } = mount({ display: rd56m, picture: WHITE, ticking: true });
    await eventually(() => expect(seen()[0]).to.be.above(200));
    preview.dark = true;
    await eventually(() => expect(seen()[0]).to.be.below(25));
    await eventually(() => expect(preview.seconds).to.be.above(0));
  });

  it('shows the stock firmware’s red top row, unless the player draws', async () => {
    const picture = pictureFor(rd56c.panel(), (_, down) => (down < 0.01 ? [0, 7, 0] : [0, 0, 0]));
    const { preview, drawn, part } = mount({ picture });
    const green = () => colourAt(part('.display'), 0.5, 0.02)[1];
    await drawings(drawn, 1);
    const onStock = green();
    preview.player = EMPTY_PROGRAMME.formats;
    await eventually(() => expect(green()).to.be.above(onStock + 20));
  });

  it('pauses and plays on', async () => {
    const { drawn, part } = mount({ picture: RED_GREEN_BLUE });
    await drawings(drawn, 2);
    part('[aria-label="Pause preview"]').click();
    await expectIdle(drawn);
    part('[aria-label="Play preview"]').click();
    await drawings(drawn, drawn.length + 3);
  });

  it('starts still for those who prefer reduced motion', async () => {
    window.matchMedia = (query) => matchMedia(query.includes('reduced-motion') ? 'all' : query);
    const { drawn, part, seen } = mount({ picture: RED_GREEN_BLUE });
    window.matchMedia = matchMedia;

    await expectIdle(drawn);
    expect(seen()[0]).to.be.above(200);
    expect(part('button').ariaLabel).to.equal('Play preview');
  });

  it('rests while off screen, and once removed', async () => {
    const { preview, drawn } = mount({ picture: RED_GREEN_BLUE });
    preview.style.translate = '-1000px';
    await expectIdle(drawn);
    preview.style.translate = '';
    await drawings(drawn, drawn.length + 3);
    preview.remove();
    await expectIdle(drawn);
  });

  it('names what it shows, and offers no button for a still', async () => {
    const { preview, part } = mount({ picture: WHITE, mode: 5 });
    await preview.updateComplete;
    expect(part('[role=img]').ariaLabel).to.equal('Preview of the RD56c: Image');
    expect(part('button')).to.equal(null);

    preview.label = '<b>cat</b>.rdc';
    await preview.updateComplete;
    expect(part('[role=img]').ariaLabel).to.equal('<b>cat</b>.rdc');
  });
});
