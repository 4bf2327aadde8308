import { wordFinding } from '../../../src/ui/recovery/wording/findings.ts';
import { checked, memoryCard } from '../../recovery/card/support.js';
import {
  cardWith,
  CAT,
  CITY,
  IMAGE,
  KEY,
  LOGO,
  picture,
  SSID,
  ZONE,
} from '../../recovery/cards.js';
import { expect } from '../../support/expect.js';

describe('The titles of findings, which name their buttons, are those of release 1.0.0', () => {
  const cases = {
    'The network name is in a file called “ssid.txt.txt”, starts with a byte-order mark and has a stray newline':
      { [SSID]: undefined, [`${SSID}.txt`]: '\ufeffHome\r\n' },
    'The time zone has a stray newline': { [ZONE]: 'JST-9\n' },
    'The city has more than one line': { [CITY]: 'Bonn\nUlm' },
    'The country starts with a byte-order mark': { '/variables/country.txt': '\ufeffDE' },
    'The weather key is in both “apiKey.txt” and “apiKey.rtf”': {
      [KEY.replace('txt', 'rtf')]: 'other',
    },
    'The chosen logo has a stray newline': { [LOGO]: `${CAT}\n` },
    'The chosen image is not an RDC picture': { [IMAGE]: '/a.gif', '/a.gif': 'GIF89a' },
    [`“${CAT}” is truncated, is too large for the display and has levels above 7`]: {
      [CAT]: picture({ width: 120, frames: 2, level: 9 }).subarray(0, -5),
    },
    [`“${CAT}” has an odd height`]: { [CAT]: picture({ height: 5 }) },
  };
  for (const [title, files] of Object.entries(cases)) {
    it(title, async () => {
      const { findings } = (await checked(await memoryCard(cardWith(files)))).checkup;
      expect(findings.map((finding) => wordFinding(finding).title)).to.deep.equal([title]);
    });
  }
});
