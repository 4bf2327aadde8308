import fc from 'fast-check';
import { MemoryCard } from '../../src/card/memory-card.ts';
import { readCardSettings } from '../../src/settings/card-settings.ts';
import {
  breaksUrl,
  decodeCity,
  encodeLocation,
  saveWeather,
} from '../../src/settings/weather/weather.ts';
import { expect, expectProblem } from '../support/expect.js';

/** What the service reads from the address that the firmware builds. */
const asked = (location) => new URL(`http://host/?q=${location},&APPID=k`).searchParams.get('q');

describe('the weather’s place', () => {
  const cases = [
    ['New York', '', 'New York,'],
    ['New York', 'US', 'New York,US,'],
    ['São Paulo, BR', '', 'São Paulo, BR,'],
    ['São Paulo, BR', 'br', 'São Paulo, BR,'],
    ['A&B #1 100%+', 'GB', 'A&B #1 100%+,GB,'],
  ];
  for (const [city, country, query] of cases) {
    it(`asks for “${query}” and shows “${city}” back`, async () => {
      const card = new MemoryCard();
      await saveWeather(card, { key: 'abc123', city, country });
      const location = new TextDecoder().decode(await card.read('/variables/location.txt'));
      expect(breaksUrl(location)).to.equal(false);
      expect(asked(location)).to.equal(query);
      const { weather } = await readCardSettings(card, 'UTC');
      expect(weather).to.deep.equal({ key: 'abc123', city, country });
    });
  }

  it('shows any city back as typed', () => {
    const places = [fc.string({ unit: 'grapheme' }), fc.constantFrom('', 'DE')];
    const roundTrip = (city, country) =>
      decodeCity(encodeLocation(city, country), country) === city;
    fc.assert(fc.property(...places, roundTrip), { seed: 1 });
  });

  it('reads what the stock page saved', () => {
    expect(['New York', '100% Town'].map((city) => decodeCity(city))).to.deep.equal([
      'New York',
      '100% Town',
    ]);
    expect(['New York', 'Köln', 'a&b', 'Bonn,de'].map(breaksUrl)).to.deep.equal([
      true,
      true,
      true,
      false,
    ]);
  });

  it('writes nothing where a value is impossible', async () => {
    const card = new MemoryCard();
    const saving = (change) => saveWeather(card, { key: '', city: 'Bonn', country: '', ...change });
    await expectProblem(saving({ country: 'Germany' }), 'settings/unknown-country');
    await expectProblem(saving({ key: 'a&b' }), 'settings/malformed-key');
    expect(await card.list('/')).to.deep.equal([]);
  });
});
