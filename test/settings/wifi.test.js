import { CardError } from '../../src/card/card-error.ts';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { wifiText } from '../../src/connection/wifi-text.ts';
import { findMixedPair, readWifi, wifiValueIn } from '../../src/settings/wifi/wifi-pair.ts';
import { credentialsProblem, upsetsStockFirmware } from '../../src/settings/wifi/wifi-rules.ts';
import { distinctNetworks, forgetWifi, saveWifi } from '../../src/settings/wifi/wifi.ts';
import { utf8 } from '../../src/support/bytes.ts';
import { typedCredentials } from '../support/credentials.js';
import { expect, expectProblem } from '../support/expect.js';

const pair = (name, password) => typedCredentials({ name, password });
const latin1 = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
const HOME = pair('Home', 'old password');
const NEW = pair('New', 'new password');

describe('Wi-Fi limits', () => {
  it('allows what Wi-Fi allows', () => {
    const allowed = [
      pair('x'.repeat(32), ''),
      pair('é'.repeat(16), 'x'.repeat(8)),
      pair(' a ', 'x'.repeat(63)),
      pair('a', 'aB3f'.repeat(16)),
      { name: latin1('é'.repeat(32)), password: latin1('\x85'.repeat(8)) },
    ];
    for (const each of allowed) expect(credentialsProblem(each)).to.equal(undefined);
  });

  it('says why it refuses the rest', () => {
    const refused = [
      ['', '', 'network-name-empty'],
      ['x'.repeat(33), '', 'network-name-too-long'],
      ['é'.repeat(17), '', 'network-name-too-long'],
      ['a\tb', '', 'invisible-character'],
      ['a', 'x'.repeat(7), 'password-too-short'],
      ['a', 'x'.repeat(64), 'password-too-long'],
      ['a', 'password\0', 'invisible-character'],
    ];
    for (const [name, password, code] of refused) {
      expect(credentialsProblem(pair(name, password)).code).to.equal(`settings/${code}`);
    }
  });

  it('knows which names upset the stock firmware', () => {
    const names = ['elevenchars', 'twelve chars', 'Café'];
    expect(names.map(utf8).map(upsetsStockFirmware)).to.deep.equal([false, true, true]);
  });
});

describe('Wi-Fi names as bytes', () => {
  it('are shown in their own encoding', () => {
    const names = [utf8('Müller'), latin1('Müller'), latin1('Möller'), latin1('Größe')];
    expect(names.map(wifiText)).to.deep.equal(['Müller', 'Müller', 'Möller', 'Größe']);
    expect(wifiText(Uint8Array.of(0xce, 0xd2, 0xbc, 0xd2, 0x35, 0x47))).to.equal('我家5G');
  });

  it('lose what an editor added, but keep a legacy encoding', () => {
    for (const file of ['Müller', 'Müller\r\n', '\nMüller\npassword', '\xef\xbb\xbfMüller\n']) {
      expect(wifiValueIn(latin1(file)), file).to.deep.equal(latin1('Müller'));
    }
    expect(wifiValueIn(latin1('a\x85\xa0\n'))).to.deep.equal(latin1('a\x85\xa0'));
    expect(wifiValueIn(latin1('\xff\xfeM\0ü\0\n\0'))).to.deep.equal(utf8('Mü'));
    expect(wifiValueIn(utf8('\ufeffMü \r\n'))).to.deep.equal(utf8('Mü '));
  });

  it('stay apart in a scan, which keeps the strongest of each and no hidden one', () => {
    const found = [
      [latin1('Müller'), -80],
      [utf8(''), -30],
      [latin1('Möller'), -60],
      [latin1('Müller'), -50],
      [utf8('Müller'), -70],
    ].map(([name, signal]) => ({ name, signal }));
    expect(distinctNetworks(found)).to.deep.equal([found[3], found[2], found[4]]);
  });
});

describe('saving Wi-Fi', () => {
  /** A card with the home network, on which `fails(n, path)` decides about the n-th change. */
  async function cardThat(fails = () => false) {
    const card = new MemoryCard();
    await saveWifi(card, HOME);
    let count = 0;
    for (const method of ['write', 'remove']) {
      const change = card[method].bind(card);
      card[method] = (path, ...rest) =>
        fails(count++, path) ? Promise.reject(new CardError('full', path)) : change(path, ...rest);
    }
    return card;
  }

  it('writes each value byte for byte, and leaves nothing else', async () => {
    const card = await cardThat();
    await saveWifi(card, pair(' Cafe\u0301 ', 'pass word '));
    expect(await card.read('/variables/ssid.txt')).to.deep.equal(utf8(' Cafe\u0301 '));
    expect(await card.read('/variables/password.txt')).to.deep.equal(utf8('pass word '));
    expect(await card.list('/variables')).to.have.length(2);
  });

  it('puts the name back where the password cannot be written', async () => {
    const card = await cardThat((_, path) => path.includes('password'));
    await expect(saveWifi(card, NEW)).to.be.rejectedWith(CardError);
    expect(await readWifi(card)).to.deep.equal(HOME);
    expect(await findMixedPair(card)).to.equal(undefined);
  });

  it('shows a mixed pair, and only that, wherever it is cut off', async () => {
    const mixed = { name: NEW.name, password: HOME.password };
    for (const [cut, expected] of [HOME, HOME, mixed, NEW].entries()) {
      const card = await cardThat((count) => count >= cut);
      const saving = saveWifi(card, NEW);
      if (expected === mixed) await expectProblem(saving, 'settings/wifi-half-saved');
      else await expect(saving).to.be.rejected;
      expect(await readWifi(card)).to.deep.equal(expected);
      const found = expected === mixed ? { previousName: HOME.name } : undefined;
      expect(await findMixedPair(card)).to.deep.equal(found);
    }
  });

  it('still shows a mixed pair after a second save that is cut off, until one succeeds', async () => {
    for (const cut of [0, 1, 2]) {
      let fails = (count) => count >= 2;
      const card = await cardThat((count) => fails(count));
      await expect(saveWifi(card, NEW)).to.be.rejected;
      let changes = 0;
      fails = () => changes++ >= cut;
      await expect(saveWifi(card, pair('Third', 'third password'))).to.be.rejected;
      expect(await findMixedPair(card), `cut ${cut}`).to.not.equal(undefined);
      fails = () => false;
      await saveWifi(card, NEW);
      expect(await findMixedPair(card)).to.equal(undefined);
    }
  });

  it('forgets copies under stray names too', async () => {
    const card = await cardThat();
    await card.write('/variables/password.txt.txt', utf8('older password'));
    await forgetWifi(card);
    expect(await card.list('/variables')).to.deep.equal([]);
  });
});
