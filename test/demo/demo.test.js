import { walk } from '../../src/card/operations.ts';
import { wifiText } from '../../src/connection/wifi-text.ts';
import { openDemoCable } from '../../src/demo/demo-cable.ts';
import { writeProgramme } from '../../src/player/player-file.ts';
import { EMPTY_PROGRAMME } from '../../src/player/programme.ts';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { readSelections } from '../../src/settings/pictures/selection.ts';
import { forgetWifi } from '../../src/settings/wifi/wifi.ts';
import { connectionOf, recordLog, recordPhases } from '../link/support/cable.js';
import { typedCredentials } from '../support/credentials.js';
import { eventually, expect } from '../support/expect.js';

describe('The demo display', () => {
  let cable;
  let connection;
  let firstLog;

  before(async () => {
    cable = await openDemoCable();
    firstLog = recordLog(cable);
    connection = await connectionOf(cable);
  });

  after(() => cable.close());

  it('is a running RD56c on a network', async () => {
    expect(connection).to.include({ way: 'demo', model: 'rd56c' });
    expect((await connection.control.status()).wifi.state).to.equal('connected');
    expect(firstLog()).to.match(/start initialization.*WiFi connected/s);
  });

  it('has valid pictures, some of them selected', async () => {
    const { card } = connection;
    const pictures = [];
    for await (const { path } of walk(card, '/')) if (path.endsWith('.rdc')) pictures.push(path);
    for (const path of pictures) expect(decodeRdc(await card.read(path)).width).to.equal(110);
    const selected = Object.values(await readSelections(card));
    expect(selected).to.have.length(3);
    expect(pictures).to.include.members([...selected, '/images/gear.rdc']);
  });

  it('gives its password away in a network’s name, and lets any other network in', async () => {
    const { control } = connection;
    const join = (name, password) => control.join(typedCredentials({ name, password }));
    const names = (await control.scan()).map(({ name }) => wifiText(name));
    const name = names.find((each) => each.includes('password'));
    const password = name.split(' ').at(-1);
    expect(await join(name, password)).to.include({ joined: true });
    expect(await join('Mine', 'anything')).to.include({ joined: true });
  });

  it('has the player, which a chosen mode holds off until it is resumed or edited', async () => {
    const { card, control, can } = connection;
    const playlist = (seconds) => ({
      ...EMPTY_PROGRAMME,
      playlist: [{ screen: { mode: 2 }, seconds }],
    });
    const playingAfter = async (change) => {
      await change;
      return (await control.status()).playing;
    };
    expect(can.play).to.equal(true);
    expect(await control.status()).to.include({ playing: false, framesPerSecond: 10 });
    expect(await playingAfter(writeProgramme(card, playlist(5)))).to.equal(true);
    expect(await playingAfter(control.setMode(1))).to.equal(false);
    expect(await playingAfter(control.resumePlayer())).to.equal(true);
    expect(await playingAfter(control.setMode(1))).to.equal(false);
    expect(await playingAfter(writeProgramme(card, playlist(6)))).to.equal(true);
  });

  it('restarts as a board does, and logs what its card made it do', async () => {
    const [log, phases] = [recordLog(cable), recordPhases(cable)];
    await forgetWifi(connection.card);
    await connection.control.restart();
    await eventually(() => expect(phases.slice(-3)).to.eql(['away', 'listening', 'connected']));
    expect(log()).to.match(/start initialization.*Access Point started/s);
    expect((await connection.control.status()).wifi.state).to.equal('access-point');
  });
});
