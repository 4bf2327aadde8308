import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { buildZoneTable } from '../../../scripts/time-zones/zone-table.ts';
import shipped from '../../../src/settings/time-zones/zone-table.json' with { type: 'json' };
import { expect } from '../../support/expect.js';

const PROGRAM = 'build/utc-offsets';
/** Morocco and western Canada changed their clocks' rules, which older sources cannot know. */
const CHANGED_IN_2026 = Object.entries({
  Africa: 'Casablanca El_Aaiun',
  America: 'Edmonton Inuvik Rainy_River Vancouver Winnipeg Yellowknife',
  Canada: 'Central Mountain Pacific',
}).flatMap(([area, places]) => places.split(' ').map((place) => `${area}/${place}`));
const today = new Date(new Date().toISOString().slice(0, 10));

function offsetChanges(zones) {
  const options = { input: zones.join('\n'), encoding: 'utf8' };
  return execFileSync(PROGRAM, [String(today / 1000)], options)
    .trimEnd()
    .split('\n');
}

/** The zones whose rule, as the C library reads it, leaves tzdata for even a quarter of an hour. */
function zonesThatDiffer({ zonesByRule }) {
  const zones = Object.entries(zonesByRule).flatMap(([rule, names]) =>
    names.map((name) => ({ rule, name })),
  );
  const byRule = offsetChanges(zones.map(({ rule }) => rule));
  const byTzdata = offsetChanges(zones.map(({ name }) => `:${name}`));
  expect(byTzdata).to.have.length(zones.length).and.length.above(500);
  return zones.filter((_, i) => byRule[i] !== byTzdata[i]).map(({ name }) => name);
}

/** The zones that `Intl` knows, and whose rule it contradicts on the 15th of any coming month. */
function zonesThatIntlContradicts({ zonesByRule }) {
  const months = Array.from({ length: 24 }, (_, i) => {
    return Date.UTC(today.getUTCFullYear(), today.getUTCMonth() + 1 + i, 15, 12);
  });
  const changesByRule = offsetChanges(Object.keys(zonesByRule));
  return Object.values(zonesByRule).flatMap((names, i) => {
    const changes = changesByRule[i].split(' ').map((change) => change.split('=').map(Number));
    const byRule = months.map((time) => changes.findLast(([from]) => from * 1000 <= time)[1]);
    return names.filter((name) => (offsetsByIntl(name, months) ?? byRule).join() !== byRule.join());
  });
}

function offsetsByIntl(timeZone, times) {
  let format;
  try {
    format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  return times.map((time) => {
    const [, sign = '+', hours = 0, minutes = 0] = /GMT(?:(.)(..):(..))?/.exec(format.format(time));
    return Number(sign + (hours * 3600 + minutes * 60));
  });
}

/** Either source may be older or newer than the table, so a rule is wrong where both say so. */
function wrongZones(table) {
  const byTzdata = zonesThatDiffer(table);
  return zonesThatIntlContradicts(table).filter(
    (name) => byTzdata.includes(name) && !(name in table.approximated),
  );
}

describe('the time zone table', () => {
  let generated;
  before(() => {
    mkdirSync('build', { recursive: true });
    execFileSync('gcc', ['-O1', '-o', PROGRAM, 'test/settings/time-zones/utc-offsets.c']);
    generated = buildZoneTable(today);
  });

  it('agrees with tzdata for the next two years, but for the approximations that it lists', () => {
    expect(zonesThatDiffer(generated)).to.have.members(Object.keys(generated.approximated));
  });

  it('is shipped as generated', function () {
    if (generated.tzdata !== shipped.tzdata) {
      console.warn(
        `Skipped: tzdata is ${generated.tzdata} here and ${shipped.tzdata} in the table. If it is newer, run \`npm run time-zones\`.`,
      );
      this.skip();
    }
    expect(shipped.zonesByRule).to.deep.equal(generated.zonesByRule);
    expect(Object.keys(shipped.approximated)).to.include.members(zonesThatDiffer(shipped));
  });

  it('agrees with Intl or with tzdata for each zone, whichever versions are here', () => {
    const excused = generated.tzdata < shipped.tzdata ? CHANGED_IN_2026 : [];
    expect(excused).to.include.members(wrongZones(shipped));
  });

  it('would notice Denver put an hour wrong', () => {
    const zonesByRule = { ...shipped.zonesByRule, 'MST6MDT,M3.2.0,M11.1.0': ['America/Denver'] };
    expect(wrongZones({ ...shipped, zonesByRule })).to.include('America/Denver');
  });

  it('would notice a rule that is an hour late', () => {
    const zonesByRule = { ...generated.zonesByRule, 'GMT0BST,M3.5.0/2,M10.5.0': ['Europe/London'] };
    expect(zonesThatDiffer({ zonesByRule })).to.include('Europe/London');
  });
});
