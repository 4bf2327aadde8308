import { applyTemplate } from '../../src/provisioning/apply-template.ts';
import { HeldTemplate } from '../../src/provisioning/held-template.ts';
import { readTemplate } from '../../src/provisioning/template.ts';
import { readCardSettings } from '../../src/settings/card-settings.ts';
import { readDisplayName } from '../../src/settings/display-name.ts';
import { readLook } from '../../src/settings/look/look.ts';
import { cardWith, filesOn, inReader, rdcFile, running, textOn } from '../settings/support.js';
import { eventually, expect } from '../support/expect.js';

const LATIN1_NAME = Uint8Array.of(0x4d, 0xfc, 0x6c, 0x6c, 0x65, 0x72);
const [CAT, DOG] = ['/images/cat.rdc', '/pets/dog.rdc'];
const SOURCE = {
  '/variables/displayName.json': '{"version":1,"name":"Kitchen"}',
  '/variables/ssid.txt': LATIN1_NAME,
  '/variables/password.txt': 'good password\r\n',
  '/variables/timeZone.txt': 'JST-9',
  '/variables/apiKey.txt': 'abc123',
  '/variables/location.txt': 'New York',
  '/variables/imagePath.txt': CAT,
  '/variables/logoPath.txt': '',
  '/variables/player.txt': `rd-player 1\nclock 12\nplay 5 ${CAT}\nplay 5 /gone.rdc\nhours 22:00 07:00 10 ${DOG}\n`,
  [CAT]: rdcFile({ level: 1 }),
  [DOG]: rdcFile({ level: 2 }),
  '/images/unused.rdc': rdcFile({ level: 3 }),
};
const OTHER = {
  '/variables/displayName.json': '{"version":1,"name":"Hall"}',
  '/variables/ssid.txt': 'Other',
  '/variables/password.txt': 'other password',
  '/variables/apiKey.txt': 'otherkey',
  [CAT]: rdcFile({ level: 7 }),
};

const answer = (choice) => async () => ({ choice, forRest: false });
const codesOf = ({ leftOut }) => leftOut.map(({ code }) => code);

describe('setting up another display', () => {
  let template;
  before(async () => {
    const { connection, state } = running(await cardWith(SOURCE));
    Object.assign(state, { mode: 5, brightness: 30 });
    template = await readTemplate(connection, 'UTC');
  });

  it('carries everything to a card but the name, and follows a picture that had to be renamed', async () => {
    const card = await cardWith(OTHER);
    const result = await applyTemplate(inReader(card), template, answer('keep-both'));
    expect(result).to.deep.include({ look: 'on-card', leftOut: [] });
    expect(codesOf(template)).to.deep.equal(['provisioning/missing-picture']);

    const copy = '/images/cat 2.rdc';
    const name = await readDisplayName(card);
    const { wifi, timeZone, weather, selections, player } = await readCardSettings(card, '');
    expect([name, wifi.name, timeZone.rule]).to.deep.equal(['Hall', LATIN1_NAME, 'JST-9']);
    expect(await textOn(card, '/variables/password.txt')).to.equal('good password');
    expect(weather).to.include({ key: 'abc123', city: 'New York' });
    expect(selections).to.include({ image: copy, logo: '/variables/black.rdc' });
    expect(player.programme.playlist).to.deep.equal([{ screen: { path: copy }, seconds: 5 }]);
    expect(player.programme.formats.clock).to.equal(12);
    expect(await readLook(inReader(card))).to.deep.equal({ mode: 5, brightness: 30 });
    for (const [path, bytes] of [
      [CAT, OTHER[CAT]],
      [copy, SOURCE[CAT]],
      [DOG, SOURCE[DOG]],
    ]) {
      expect(await card.read(path), path).to.deep.equal(bytes);
    }
    expect(await card.stat('/images/unused.rdc')).to.equal(undefined);
  });

  it('gives no network to a display that is reached over its own', async () => {
    const card = await cardWith({});
    const { connection } = running(card, { can: { changeWifi: false, verifyJoin: false } });
    const result = await applyTemplate(connection, template, answer('skip'));
    expect(codesOf(result)).to.deep.equal(['settings/network-needs-usb']);
    expect(await card.stat('/variables/ssid.txt')).to.equal(undefined);
    expect(await textOn(card, '/variables/timeZone.txt')).to.equal('JST-9');
  });

  it('follows what is saved to the first display, and reads again only what changed', async () => {
    const card = await cardWith(SOURCE);
    const [reads, read] = [[], card.read.bind(card)];
    card.read = (path, options) => (reads.push(path), read(path, options));
    const source = inReader(card);
    const { state } = await HeldTemplate.of(source, 'UTC', (reading) => reading({}));
    const added = '/images/unused.rdc';
    await cardWith(
      { '/variables/password.txt': 'corrected', '/variables/logoPath.txt': added },
      source.card,
    );
    await eventually(() => expect(state.value.is).to.equal('current'));

    const next = await cardWith();
    await applyTemplate(inReader(next), state.value.template, answer('skip'));
    expect(await textOn(next, '/variables/password.txt')).to.equal('corrected');
    expect(await next.read(added)).to.deep.equal(SOURCE[added]);
    expect(reads.filter((path) => path === DOG)).to.have.length(1);
  });

  it('reads a template again for a new mode, but not for a status that shows the same', async () => {
    const { connection, state: display } = running(await cardWith(SOURCE));
    const held = await HeldTemplate.of(connection, 'UTC', (reading) => reading({}));
    held.followStatus(display);
    expect(held.state.value.is).to.equal('current');
    display.mode = 4;
    held.followStatus(display);
    await eventually(() => expect(held.state.value.template.look.mode).to.equal(4));
  });

  it('calls a template outdated whose display went before it was read again', async () => {
    const source = inReader(await cardWith(SOURCE));
    const { state } = await HeldTemplate.of(source, 'UTC', (reading) => reading({}));
    source.changes.subscribe(() => source.close());
    await source.card.remove('/variables/apiKey.txt');
    await eventually(() => expect(state.value.is).to.equal('outdated'));
  });

  it('gives a black picture to a mode that would have none', async () => {
    const { connection, state } = running(await cardWith());
    state.mode = 3;
    const card = await cardWith();
    await applyTemplate(inReader(card), await readTemplate(connection, 'UTC'), answer('skip'));
    expect(await textOn(card, '/variables/logoPath.txt')).to.equal('/variables/black.rdc');
  });

  it('changes nothing where the owner cancels at the question', async () => {
    const card = await cardWith(OTHER);
    const before = await filesOn(card);
    const cancel = () => Promise.reject(new DOMException('', 'AbortError'));
    await expect(applyTemplate(inReader(card), template, cancel)).to.be.rejected;
    expect(await filesOn(card)).to.deep.equal(before);
  });

  it('neither selects nor plays a different picture that was kept', async () => {
    const card = await cardWith(OTHER);
    const result = await applyTemplate(inReader(card), template, answer('skip'));
    const { selections, player } = await readCardSettings(card, '');
    expect([selections.image, player.programme.playlist]).to.deep.equal([
      '/variables/black.rdc',
      [],
    ]);
    expect(codesOf(result)).to.deep.equal(['provisioning/skipped-picture']);
  });

  it('keeps a running display’s network where it cannot join, and sets the rest', async () => {
    const { connection, state } = running(await cardWith(OTHER));
    connection.control.join = async () => ({ joined: false, reason: 'not-found' });
    const result = await applyTemplate(connection, template, answer('replace'));
    expect(codesOf(result)).to.deep.equal(['settings/not-joined']);
    expect(await filesOn(connection.card)).to.include({
      '/variables/ssid.txt': 'Other',
      '/variables/password.txt': 'other password',
    });
    expect(state).to.include({ mode: 5, brightness: 30 });
  });

  it('leaves alone what the first display lacks, and a picture that would crash the next', async () => {
    const source = await cardWith({
      '/variables/imagePath.txt': '/a.rdc',
      '/a.rdc': rdcFile({ height: 200 }),
    });
    const bare = await readTemplate(inReader(source), 'UTC');
    const card = await cardWith(OTHER);
    const before = await filesOn(card);
    const result = await applyTemplate(inReader(card), bare, answer('replace'));
    expect(codesOf(result)).to.deep.equal(['settings/unfit-picture']);
    expect(await filesOn(card))
      .to.include(before)
      .and.not.have.property('/variables/imagePath.txt');
  });
});
