import { text, u32, u8 } from '../../src/link/protocol/fields.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { POWER_CUT } from './host-display.js';
import { BLOCK, DisplayGone } from './raw-host.js';
import { asText, contentsOf, CORES, sealed, useWorkbench } from './workbench.js';

const NEW = randomBytes(6000);
const OLD = asText(Buffer.alloc(NEW.length, 'old'));
const BYSTANDER = { '/images/other.rdc': 'other' };
const settings = (mode) => ({ '/.rdlink/settings': asText(sealed([1, mode, 50])) });

/**
 * A pause between two blocks closes the file, which is a step of its own. Looking at another file
 * closes it every time, so that the steps are the same however busy this computer is.
 */
async function uploadInFixedSteps(host) {
  let { status } = await host.begin('/images/a.rdc', NEW);
  for (let offset = 0; offset < NEW.length && status === 'ok'; offset += BLOCK) {
    ({ status } = await host.write(offset, NEW.subarray(offset, offset + BLOCK)));
    await host.request('stat', text('/images/other.rdc'));
  }
  return status === 'ok' ? host.statusOf('commit') : status;
}

const CHANGES = {
  'a replace': {
    before: { '/images/a.rdc': OLD },
    after: { '/images/a.rdc': asText(NEW) },
    make: uploadInFixedSteps,
  },
  'a new file': {
    before: {},
    after: { '/images/a.rdc': asText(NEW) },
    make: uploadInFixedSteps,
  },
  'a move': {
    before: { '/a.rdc': OLD },
    after: { '/images/b.rdc': OLD },
    make: (host) => host.statusOf('rename', text('/a.rdc'), text('/images/b.rdc')),
  },
  'a change of case': {
    before: { '/a.rdc': OLD },
    after: { '/A.rdc': OLD },
    make: (host) => host.statusOf('rename', text('/a.rdc'), text('/A.rdc')),
  },
  'a change of mode': {
    before: settings(1),
    after: settings(2),
    make: (host) => host.statusOf('setMode', u8(2)),
  },
};

const withoutTwins = (files) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith('/.rdlink/twin')));

const journal = (version, content, to) =>
  sealed([version, 1], u32(content.length), u32(crc32(content)), text('/.rdlink/upload'), text(to));

for (const binding of CORES) {
  describe(`RdLink after a fault, on ${binding}`, () => {
    const { makeCard, connect } = useWorkbench({ binding, quiet: true, steppedClock: true });

    /** Gives the status of the change, or "cut". */
    async function attempt(options, make = () => 'ok') {
      let host;
      try {
        host = await connect(options);
        const status = await make(host);
        return { status, steps: host.display.globals().cardSteps };
      } catch (error) {
        if (!(error instanceof DisplayGone)) throw error;
        if (host) expect(await host.display.exited).to.equal(POWER_CUT);
        return { status: 'cut' };
      } finally {
        await host?.display.stop();
      }
    }

    const cardFor = ({ before }) => {
      const files = Object.entries({ ...BYSTANDER, ...before });
      return makeCard(
        Object.fromEntries(files.map(([path, is]) => [path, Buffer.from(is, 'latin1')])),
      );
    };

    /** Starts the display again, and checks that the card is tidy. Gives "before" or "after". */
    async function outcomeOn(card, change) {
      await attempt({ card });
      const files = withoutTwins(contentsOf(card));
      const isDone = Object.entries(change.after).every(([path, is]) => files[path] === is);
      expect(files).to.deep.equal({ ...BYSTANDER, ...(isDone ? change.after : change.before) });
      return isDone ? 'after' : 'before';
    }

    async function stepsOf(change) {
      const { steps } = await attempt({ card: cardFor(change) }, change.make);
      return Array.from({ length: steps }, (_, index) => index + 1);
    }

    for (const [name, change] of Object.entries(CHANGES)) {
      it(`has the old or the new, whole, after a power cut at each step of ${name}`, async () => {
        const outcomes = [];
        for (const cutAtStep of await stepsOf(change)) {
          const card = cardFor(change);
          expect(await attempt({ card, cutAtStep }, change.make)).to.include({ status: 'cut' });
          outcomes.push(await outcomeOn(card, change));
        }
        expect(outcomes.join(' ')).to.match(/^(before )+(after ?)+$/);
      });

      it(`reports no false success when the card fails at each step of ${name}`, async () => {
        for (const failAtStep of await stepsOf(change)) {
          const card = cardFor(change);
          const { status } = await attempt({ card, failAtStep }, change.make);
          const outcome = await outcomeOn(card, change);
          if (status === 'ok') expect(outcome, `step ${failAtStep}`).to.equal('after');
        }
      });
    }

    it('survives a second cut at each step of tidying up', async () => {
      const change = CHANGES['a replace'];
      for (const cutAtStep of (await stepsOf(change)).slice(binding === 'pico' ? -6 : -4)) {
        for (let secondCut = 1, status = 'cut'; status === 'cut'; secondCut++) {
          const card = cardFor(change);
          await attempt({ card, cutAtStep }, change.make);
          ({ status } = await attempt({ card, cutAtStep: secondCut }));
          expect(await outcomeOn(card, change)).to.equal('after');
        }
      }
    });

    it('never frees the clusters that a half-made rename has left with two names', async () => {
      const change = CHANGES['a replace'];
      const card = cardFor(change);
      // Only erasing the old entry and removing the journal are left.
      const afterNewEntry = binding === 'pico' ? -3 : -2;
      await attempt({ card, cutAtStep: (await stepsOf(change)).at(afterNewEntry) }, change.make);
      await attempt({ card }, (host) => host.upload('/next.txt', Buffer.from('next')));
      expect(contentsOf(card)).to.include({ ...change.after, '/.rdlink/twin0': asText(NEW) });
    });

    it('finishes version 1 of the journal, and restarts for a setting that it restored', async () => {
      const name = Buffer.from('Home');
      const card = makeCard({
        '/.rdlink/journal': journal(1, name, '/variables/ssid.txt'),
        '/.rdlink/upload': name,
        '/variables/password.txt': 'secret',
      });
      const host = await connect({ card, networks: [{ name: 'Home', password: 'secret' }] });
      expect(host.display.globals()).to.include({ restarts: 1, ssid: 'Home' });
      expect(contentsOf(card)).to.have.keys('/variables/ssid.txt', '/variables/password.txt');
    });

    it('keeps the old file where the new one was damaged after the cut', async () => {
      const files = {
        '/.rdlink/journal': journal(1, NEW, '/a'),
        '/.rdlink/upload': OLD,
        '/a': 'old',
      };
      const card = makeCard(files);
      await connect({ card });
      expect(contentsOf(card)).to.deep.equal({ '/a': 'old' });
    });

    it('changes nothing while a newer version’s journal is on the card', async () => {
      const files = {
        '/.rdlink/journal': journal(2, NEW, '/a'),
        '/.rdlink/upload': NEW,
        '/a': 'old',
      };
      const card = makeCard(files);
      const untouched = contentsOf(card);
      const host = await connect({ card });
      expect(await host.upload('/b', NEW)).to.equal('io');
      expect(await host.statusOf('remove', text('/a'))).to.equal('io');
      expect(await host.statusOf('stat', text('/a'))).to.equal('ok');
      expect(contentsOf(card)).to.deep.equal(untouched);
    });
  });
}
