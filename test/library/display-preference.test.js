import { DisplayPreference } from '../../src/library/storage/display-preference.ts';
import { expect } from '../support/expect.js';
import { DISPLAY_PREFERENCE_1 } from './version-1.js';

const KEY = 'rd-studio-display';

describe('DisplayPreference', () => {
  const open = () => new DisplayPreference(() => sessionStorage);

  beforeEach(() => sessionStorage.clear());

  it('stores version 1, with each display’s options apart', () => {
    const preference = open();
    preference.choose('rd56m');
    preference.setOption('size', 3);
    preference.choose('rd56c');
    expect(preference.choice.value).to.deep.equal({ id: 'rd56c', options: {} });
    preference.choose('rd56m');
    expect(JSON.parse(sessionStorage.getItem(KEY))).to.deep.equal(DISPLAY_PREFERENCE_1);
    expect(open().choice.value).to.deep.equal({ id: 'rd56m', options: { size: 3 } });
  });

  it('starts on the RD56c where what is stored is of no use', () => {
    for (const stored of ['{oops', 'null', '{"version":1,"id":"toaster","options":7}']) {
      sessionStorage.setItem(KEY, stored);
      expect(open().choice.value.id).to.equal('rd56c');
    }
  });

  it('leaves a newer version alone', () => {
    sessionStorage.setItem(KEY, '{"version":2}');
    open().choose('rd56m');
    expect(sessionStorage.getItem(KEY)).to.equal('{"version":2}');
  });

  it('works where storage is blocked', () => {
    const preference = new DisplayPreference(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    preference.choose('rd56m');
    expect(preference.choice.value.id).to.equal('rd56m');
  });
});
