import { mock } from 'node:test';
import { setImmediate as settle } from 'node:timers/promises';
import { LiveShow } from '../../src/live/live-show.ts';
import { Store } from '../../src/support/store.ts';
import { expect } from '../support/expect.js';

/** Each frame is all of one level. */
const pictureOf = (...levels) => ({
  width: 110,
  height: 110,
  frames: levels.map((level) => new Uint8Array(110 * 110 * 3).fill(level)),
});

describe('a live show', () => {
  let sent, frameMs, failure, isOutdated, picture, connections, page, show;

  async function pass(ms) {
    await settle();
    for (let at = 0; at < ms; at += 10) {
      mock.timers.tick(10);
      await settle();
    }
  }

  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout', 'Date'] });
    mock.method(performance, 'now', () => Date.now());
    [sent, frameMs, failure, isOutdated] = [[], 10, undefined, false];
    const control = {
      async showFrame(frame) {
        expect(frame).to.have.length(18_150);
        sent.push(frame[0] & 15);
        await new Promise((resolve) => setTimeout(resolve, frameMs));
        if (failure) throw failure;
      },
      endShow: async () => void sent.push('end'),
    };
    connections = {
      state: new Store({ phase: 'connected', connection: { can: { showLive: true }, control } }),
      get current() {
        return this.state.value.connection;
      },
    };
    picture = new Store(pictureOf(1));
    page = new EventTarget();
    const current = () =>
      picture.value && { picture: picture.value, framesPerSecond: 10, isOutdated };
    show = new LiveShow({ current, changes: picture }, connections, page);
  });

  afterEach(() => {
    show.stop();
    mock.timers.reset();
    mock.restoreAll();
  });

  it('waits for a picture, repeats a still each second, and sends a change at once', async () => {
    picture.set(undefined);
    show.start();
    await pass(1500);
    picture.set(pictureOf(1));
    await pass(2500);
    picture.set(pictureOf(2));
    await pass(0);
    expect(sent).to.deep.equal([1, 1, 1, 2]);
  });

  it('loops an animation at its speed, and skips frames on a slow network', async () => {
    picture.set(pictureOf(0, 1, 2, 3, 4));
    show.start();
    await pass(650);
    expect(sent.splice(0)).to.deep.equal([0, 1, 2, 3, 4, 0, 1]);
    frameMs = 200;
    await pass(600);
    expect(sent).to.deep.equal([2, 4, 1]);
  });

  it('sends only the last of the changes made while a frame was on its way', async () => {
    frameMs = 100;
    show.start();
    for (const level of [2, 3, 4]) picture.set(pictureOf(level));
    await pass(500);
    expect(sent).to.deep.equal([1, 4]);
  });

  it('keeps the line free while a change is converted, but does not let go of the disc', async () => {
    picture.set(pictureOf(0, 1, 2));
    show.start();
    isOutdated = true;
    await pass(650);
    picture.set(pictureOf(7));
    await pass(0);
    expect(sent).to.deep.equal([0, 2, 7]);
  });

  const noisy = new Error('Noisy');
  const endings = {
    'the owner stops it': [() => show.stop(), { phase: 'off' }],
    'the owner disconnects': [() => connections.state.set({ phase: 'idle' }), { phase: 'off' }],
    'the connection drops': [
      () => connections.state.set({ phase: 'away' }),
      { phase: 'off', stoppedBy: 'drop' },
    ],
    'the page is hidden': [
      () => Object.assign(page, { hidden: true }).dispatchEvent(new Event('visibilitychange')),
      { phase: 'off', stoppedBy: 'hidden-page' },
    ],
    'a frame fails': [() => (failure = noisy), { phase: 'failed', error: noisy }],
  };
  for (const [how, [end, state]] of Object.entries(endings)) {
    it(`gives the disc back, and sends no more, when ${how}`, async () => {
      const connected = connections.state.value;
      show.start();
      end();
      await pass(20);
      connections.state.set(connected);
      picture.set(pictureOf(2));
      await pass(1100);
      expect([sent, show.state.value]).to.deep.equal([[1, 'end'], state]);
    });
  }
});
