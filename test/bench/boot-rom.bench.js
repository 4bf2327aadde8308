import { saveWifi } from '../../src/settings/wifi/wifi.ts';
import { CARD_32_GB, CardImage } from '../boot-rom/support/card-image.js';
import { connect, expectNoViolations } from '../boot-rom/support/connect.js';
import { typedCredentials } from '../support/credentials.js';
import { expect } from '../support/expect.js';
import { randomBytes } from '../support/random.js';

const MAX_TRIPS_PER_SECTOR = 4;
const MAX_READS_TO_SAVE_WIFI = 100;
const SECTORS = 500;

const CARD_FILES = {
  '/html/': '',
  '/images/old.rdc': randomBytes(SECTORS * 512),
  '/variables/timeZone.txt': 'UTC0',
};
const OLD_WIFI = { '/variables/ssid.txt': 'Old', '/variables/password.txt': 'old password' };

const CARDS = {
  'a typical card (reads in 0.8 ms, writes in 2 ms)': {},
  'a slower card (reads in 5 ms, writes in 7 ms)': { accessUs: 5000, programmingUs: 7000 },
};

/** Counted by the model, not by the code under test. */
async function measure({ rom, card }, work) {
  const [trips, reads, writes] = [rom.roundTrips, card.reads, card.writes];
  await work();
  return { trips: rom.roundTrips - trips, reads: card.reads - reads, writes: card.writes - writes };
}

describe('Boot ROM, on a modelled 32 GB card', () => {
  afterEach(expectNoViolations);

  for (const [name, traits] of Object.entries(CARDS)) {
    it(`takes at most ${MAX_TRIPS_PER_SECTOR} round trips a sector on ${name}`, async () => {
      const { board, card } = await connect(new CardImage(CARD_32_GB).add(CARD_FILES), {
        card: traits,
      });
      const read = await measure(board, () => card.read('/images/old.rdc'));
      const write = await measure(board, () =>
        card.write('/images/new.rdc', randomBytes(SECTORS * 512)),
      );
      const perRead = read.trips / read.reads;
      const perWriteWithReadBack = write.trips / write.writes;
      const perWrite = (write.trips - write.reads * perRead) / write.writes;
      console.log(
        `    Round trips a sector: ${perRead.toFixed(2)} to read, ${perWrite.toFixed(2)} to write, ` +
          `${perWriteWithReadBack.toFixed(2)} to write and read back`,
      );
      expect(read.reads).to.be.at.least(SECTORS);
      expect(write.writes).to.be.at.least(SECTORS);
      expect(Math.max(perRead, perWrite)).to.be.at.most(MAX_TRIPS_PER_SECTOR);
    });
  }

  for (const [name, files] of Object.entries({ 'for the first time': {}, again: OLD_WIFI })) {
    it(`reads at most ${MAX_READS_TO_SAVE_WIFI} sectors to save Wi-Fi ${name}`, async () => {
      const image = new CardImage(CARD_32_GB).add({ ...CARD_FILES, ...files });
      const { board, card } = await connect(image);
      const save = await measure(board, () =>
        saveWifi(card, typedCredentials({ name: 'Home', password: 'new password' })),
      );
      console.log(
        `    Saving Wi-Fi: ${save.reads} sectors read (read-back included), ${save.writes} written, ` +
          `${save.trips} round trips; ${board.card.reads} read with the self-test`,
      );
      expect(String(image.files()['/variables/ssid.txt'])).to.equal('Home');
      expect(board.card.reads).to.be.at.most(MAX_READS_TO_SAVE_WIFI);
    });
  }
});
