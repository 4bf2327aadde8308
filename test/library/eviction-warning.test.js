import { EvictionWarning } from '../../src/library/storage/eviction-warning.ts';
import { nextTask } from '../../src/support/time.ts';
import { expect } from '../support/expect.js';

describe('EvictionWarning', () => {
  let requests;
  const browserThat = (grants, hasGranted = false) => ({
    persisted: async () => hasGranted,
    persist: async () => ++requests && grants,
  });
  const open = (manager, others) =>
    new EvictionWarning({ manager, storage: () => sessionStorage, isInstalled: false, ...others });
  const isDue = (warning) => nextTask().then(() => warning.isDue.value);

  beforeEach(() => {
    requests = 0;
    sessionStorage.clear();
  });

  it('asks once, and warns only if the browser refuses', async () => {
    for (const grants of [true, false]) {
      const warning = open(browserThat(grants));
      warning.askToPersist();
      warning.askToPersist();
      expect(await isDue(warning)).to.equal(!grants);
    }
    expect(requests).to.equal(2);
  });

  it('knows without asking whether an earlier library is safe', async () => {
    expect(await isDue(open(browserThat(true, true)))).to.equal(false);
    expect(await isDue(open(browserThat(true)))).to.equal(true);
    expect(await isDue(open(undefined))).to.equal(true);
    expect(await isDue(open(browserThat(false), { isInstalled: true }))).to.equal(false);
    expect(requests).to.equal(0);
  });

  it('stays away once it is dismissed, in later visits too', async () => {
    const warning = open(browserThat(false));
    warning.dismiss();
    warning.askToPersist();
    expect(await isDue(warning)).to.equal(false);
    expect(await isDue(open(browserThat(false)))).to.equal(false);
  });

  it('can be dismissed where nothing may be stored', async () => {
    const storage = () => {
      throw new DOMException('', 'SecurityError');
    };
    const warning = open(browserThat(false), { storage });
    expect(await isDue(warning)).to.equal(true);
    warning.dismiss();
    expect(await isDue(warning)).to.equal(false);
  });
});
