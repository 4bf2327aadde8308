import { saveWifi } from '../../../src/settings/wifi/wifi.ts';
import { typedCredentials } from '../../support/credentials.js';
import { eventually, expect } from '../../support/expect.js';
import { connectionOf } from '../support/cable.js';
import { startHostDevice } from '../support/host-device.js';
import { Wire } from '../support/wire.js';

const HOME = { name: 'Home', password: 'right password' };
const OTHER = { name: 'Other', password: 'another password' };
const OPEN = { name: 'Library', password: '' };
const TYPO = { ...HOME, password: 'rihgt password' };
const ABSENT = { name: 'Nowhere', password: 'any password' };
const LATIN_1 = ['Müller', 'Möller'].map((name) => ({
  name: Uint8Array.from(Buffer.from(name, 'latin1')),
  password: Uint8Array.from(Buffer.from(`Tür ${name}`, 'latin1')),
}));
const ADDRESS = '192.168.1.56';

/**
 * In each case the display starts with `saved`, and is asked to try `tried`. It must answer
 * `failure`, or succeed, and end up on `network`, or else as an access point.
 */
export const JOIN_CASES = {
  'a new card and the right password': { tried: HOME, network: HOME },
  'a new card and a wrong password': { tried: TYPO, failure: 'wrong-password' },
  'a joined display and a typo': {
    saved: HOME,
    tried: TYPO,
    failure: 'wrong-password',
    network: HOME,
  },
  'a joined display and an absent network': {
    saved: HOME,
    tried: ABSENT,
    failure: 'not-found',
    network: HOME,
  },
  'a joined display and another network': { saved: HOME, tried: OTHER, network: OTHER },
  'a stale password and the right one': { saved: TYPO, tried: HOME, network: HOME },
  'a stale password and a wrong one': { saved: TYPO, tried: TYPO, failure: 'wrong-password' },
  'a router that refuses the right password once': {
    saved: TYPO,
    tried: HOME,
    network: HOME,
    spuriousRefusals: 1,
  },
};

/** Runs `test` with the app's connection to a new display. */
async function withDisplay({ saved, ...settings }, test) {
  const device = await startHostDevice({
    networks: [HOME, OTHER, OPEN, ...LATIN_1],
    files: saved && {
      '/variables/ssid.txt': saved.name,
      '/variables/password.txt': saved.password,
    },
    radioMs: 10,
    ...settings,
  });
  const wire = new Wire(device);
  try {
    const { card, control } = await connectionOf(wire.openCable());
    await test({ device, card, control });
  } finally {
    await wire.close();
    await device.stop();
  }
}

/** The display's own word is not enough: an access point left open gives the password away. */
async function expectToEndUp({ device, control }, network) {
  const settled = async () => {
    const status = await control.status();
    if (status.wifi.state !== 'joining') return status;
    // It returns to a network between requests, so it needs a pause.
    await device.change({ runMs: 30 });
    return settled();
  };
  const { wifi, model } = await settled();
  const accessPoint = model === 'rd56m' ? 'RD56m' : 'RD56c';
  expect(wifi).to.deep.equal(
    network
      ? { state: 'connected', network: network.name, address: ADDRESS }
      : { state: 'access-point', network: accessPoint, address: '192.168.4.1' },
  );
  expect(device.globals()).to.include(
    network
      ? { network: network.name, hasLease: true, accessPoint: '' }
      : { network: '', accessPoint },
  );
}

export function checkJoin(settings, { tried, failure, network, ...world }) {
  return withDisplay({ ...settings, ...world }, async (display) => {
    expect(await display.control.join(typedCredentials(tried))).to.deep.equal(
      failure ? { joined: false, reason: failure } : { joined: true, address: ADDRESS },
    );
    await expectToEndUp(display, network);
  });
}

export function wifiConformance(settings) {
  for (const [name, joinCase] of Object.entries(JOIN_CASES)) {
    it(`is right with ${name}`, () => checkJoin(settings, joinCase));
  }

  it('is on an open network again after a restart, and asks for the time', () =>
    withDisplay(settings, async (display) => {
      expect(await display.control.join(typedCredentials(OPEN))).to.include({ joined: true });
      await saveWifi(display.card, typedCredentials(OPEN));
      await display.control.restart();
      await eventually(() => expect(display.device.globals().restarts).to.equal(1));
      await expectToEndUp(display, OPEN);
      expect(display.device.globals().asksForTime).to.equal(true);
    }));

  it('keeps Latin-1 names apart, and joins each by its bytes', () =>
    withDisplay(settings, async ({ control }) => {
      const names = (await control.scan()).map(({ name }) => name);
      expect(names).to.deep.include.members(LATIN_1.map(({ name }) => name));
      for (const network of LATIN_1)
        expect(await control.join(network)).to.include({ joined: true });
      expect((await control.status()).wifi.network).to.equal('Möller');
    }));
}
