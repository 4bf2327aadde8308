// A month on a wall: calm spells, and between them troubles that a seed picks and combines.
import { expect } from '../../support/expect.js';
import { seededRandom } from '../../support/random.js';
import { HOME, MINUTE, ON_A_WALL, ONLINE, SAVED, stateOf, TODAY, typeOnOwnPage } from './cases.js';

const HOUR = 60 * MINUTE;
const MONTH = 30 * 24 * HOUR;
const LONGEST_RECOVERY = 20 * MINUTE;
/** Long spells are run in long passes of loop(), so that a month takes seconds. */
const MOST_PASSES = 600;
const NEIGHBOURS = [[], [{ name: 'Next door' }], [{ name: 'Shy', hidden: true }]];

class Home {
  age = 0;
  #router = HOME;
  #world = { networks: [HOME], internetDate: TODAY };
  #neighbours = [];

  constructor(bench, settings, seed) {
    this.start = (world) => bench.start({ ...ON_A_WALL, ...settings, card: this.card, ...world });
    this.card = bench.makeCard(SAVED);
    this.random = seededRandom(seed);
  }

  pick = (...choices) => choices[Math.floor(this.random() * choices.length)];
  /** Short spells are as likely as long ones, by their order of magnitude. */
  spell = (shortest, longest) => Math.round(shortest * (longest / shortest) ** this.random());

  async change(changes) {
    Object.assign(this.#world, changes);
    await this.display.change(changes);
  }

  async pass(duration) {
    await this.display.change({ loopMs: Math.max(1000, Math.round(duration / MOST_PASSES)) });
    this.age += duration;
    return stateOf(await this.display.run(duration));
  }

  async cutPower() {
    await this.display?.stop();
    this.display = await this.start(this.#world);
  }

  switchRouter(isOn) {
    return this.change({ networks: [...this.#neighbours, ...(isOn ? [this.#router] : [])] });
  }

  /** Ends at the moment when nothing keeps the display from its network any more. */
  async haveTrouble() {
    this.#neighbours = this.pick(...NEIGHBOURS);
    await this.change({
      slowScanMs: this.pick(0, 5000, 6500),
      spuriousRefusals: this.pick(0, 0, 1, 2),
      dropReason: this.pick(200, 8, 202),
      cancelsAsNotFound: this.pick(false, true),
    });
    const trouble = this.pick('router', 'router', 'house', 'house', 'plug', 'password');
    if (trouble === 'plug') return this.cutPower();

    await this.change({ internetDate: 0 });
    await this.switchRouter(false);
    if (trouble === 'house') await this.cutPower();
    await this.pass(this.spell(MINUTE / 2, 6 * HOUR));
    if (trouble === 'password') this.#router = { ...HOME, password: `secret ${this.age}` };
    await this.switchRouter(true);
    if (trouble === 'password') await this.correctPassword();
    if (this.pick(false, true)) await this.pass(this.spell(MINUTE / 2, HOUR));
    await this.change({ internetDate: TODAY + Math.round(this.age / 1000) });
  }

  async correctPassword() {
    await this.pass(this.spell(10 * MINUTE, 48 * HOUR));
    await this.change({ visitors: 1 });
    typeOnOwnPage(this.card, this.#router.password);
    await this.pass(this.spell(MINUTE, 10 * MINUTE));
    await this.change({ visitors: 0 });
  }

  /** Gives how long it took. */
  async recover() {
    const since = this.age;
    let state;
    do state = await this.pass(MINUTE / 2);
    while (JSON.stringify(state) !== JSON.stringify(ONLINE) && this.age - since < LONGEST_RECOVERY);
    expect(state, `on day ${Math.ceil(this.age / 24 / HOUR)}`).to.deep.equal(ONLINE);
    return this.age - since;
  }
}

/** Throws unless the display gets over each trouble in time. Gives how long each one took. */
export async function liveAMonth(bench, settings, seed) {
  const home = new Home(bench, settings, seed);
  const recoveries = [];
  await home.cutPower();
  while (home.age < MONTH) {
    expect(await home.pass(home.spell(HOUR, 24 * HOUR)), 'while calm').to.deep.equal(ONLINE);
    await home.haveTrouble();
    recoveries.push(await home.recover());
  }
  return recoveries;
}
