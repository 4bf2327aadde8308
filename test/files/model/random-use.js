import { forwardCard } from '../../../src/card/forward-card.ts';
import { Connection } from '../../../src/connection/connection.ts';
import { FileManager } from '../../../src/files/file-manager.ts';
import { isCancellation, Problem } from '../../../src/support/problem.ts';
import { TransferQueue } from '../../../src/transfers/transfer-queue.ts';
import { expect } from '../../support/expect.js';
import { expectOnlyNamedChanges, textsOf } from './judge.js';
import { KINDS, RandomOwner } from './owner.js';

/** For a longer search: `MODEL_SEEDS=50 npx mocha …` */
const SEEDS = Array.from({ length: Number(process.env.MODEL_SEEDS ?? 1) }, (_, index) => index + 1);
const MIN_REQUESTS = 20;
const INTERRUPTIONS = 4;

/** As a computer would leave a card: with names that some way to it hides or confuses. */
function startingFiles(tag) {
  const names = [
    'bar.txt',
    'keep.txt',
    ' keep.txt',
    'tur/Bär.txt',
    'tur/~best.txt',
    'images/#1 Dad.txt',
    'images/Ärger.txt',
    'data/images/bar.txt',
    'data/images/⛹‍♀️.txt',
    'data/variables/country.txt',
  ];
  return {
    ...Object.fromEntries(names.map((name) => [`/${name}`, `${tag} ${name}`])),
    '/variables/ssid.txt': `\ufeff${tag}\r\n`,
    '/variables/password.txt': `secret of ${tag}\n`,
    '/variables/clockFacePath.txt': '/tur/Bär.txt',
  };
}

/**
 * Random use of one way to a card. `way.open(files)` gives a card with these files, as
 * `{ connection, files(), close() }`; and with `swap(files)`, where another card can take its
 * place, which gives that card's own `files()`.
 */
export function randomUse(way) {
  for (const seed of SEEDS) {
    it(`changes no file that the owner did not name (seed ${seed})`, async () => {
      const card = await way.open(startingFiles('first'));
      try {
        const owner = new RandomOwner(seed);
        const manager = managerOf(card.connection);
        const untried = new Set(KINDS);
        let before = textsOf(card.files());
        for (let step = 1; step <= MIN_REQUESTS || untried.size > 0; step++) {
          expect(step, `no ${[...untried]} has changed the card`).to.be.below(4 * MIN_REQUESTS);
          const request = await owner.nextRequest(manager, [...untried]);
          const refusal = await refusalOf(request);
          const after = textsOf(card.files());
          expectOnlyNamedChanges(before, after, request, `Step ${step} (${request.kind})`);
          if (!refusal && JSON.stringify(before) !== JSON.stringify(after))
            untried.delete(request.kind);
          before = after;
        }
      } finally {
        await card.close();
      }
    });

    it(`does nothing more once it is closed, or its card swapped (seed ${seed})`, async () => {
      const owner = new RandomOwner(seed);
      let round = 0;
      for (let cuts = 0; cuts < INTERRUPTIONS; round++) {
        expect(round, 'rounds').to.be.below(4 * INTERRUPTIONS);
        const card = await way.open(startingFiles('first'));
        try {
          if (await interrupt(card, owner, cuts % 2 === 1 && !!card.swap, `Round ${round}`)) cuts++;
        } finally {
          await card.close();
        }
      }
    });
  }
}

/** With no list on a screen to keep up to date, which would double the time. */
function managerOf(connection) {
  return Object.assign(new FileManager(connection, new TransferQueue()), { refresh() {} });
}

/** Closes or swaps after one of a request's changes. Resolves to whether it came to that. */
async function interrupt(card, owner, swaps, story) {
  let changesLeft = Infinity;
  let cut;
  const { connection, afterChange } = observed(card.connection);
  afterChange(async () => {
    if (--changesLeft !== 0) return;
    const first = textsOf(card.files());
    const next = swaps ? await card.swap(startingFiles('the next card')) : card;
    if (!swaps) await connection.close();
    cut = { first, next, held: textsOf(next.files()) };
  });

  const request = await owner.nextRequest(managerOf(connection));
  const before = textsOf(card.files());
  changesLeft = 1 + owner.upTo(3);
  await refusalOf(request);
  if (!cut) return false;
  expectOnlyNamedChanges(before, cut.first, { ...request, arrives: [] }, story);
  expect(textsOf(cut.next.files()), `${story} (${request.kind})`).to.deep.equal(cut.held);
  return true;
}

/** A connection on top of `inner`, with a listener that runs after each change to the card. */
function observed(inner) {
  let listener;
  const card = forwardCard(inner.card);
  for (const method of ['write', 'rename', 'remove', 'makeFolder']) {
    card[method] = (...args) => inner.card[method](...args).then(() => listener());
  }
  const { way, can, control } = inner;
  return {
    connection: new Connection({ way, can, control, card }),
    afterChange: (each) => (listener = each),
  };
}

/** A request may be refused, but only in words that an owner can act on. */
async function refusalOf(request) {
  try {
    await request.run();
    return undefined;
  } catch (error) {
    const isUnexpected = error.facts?.cause?.code === 'app/unexpected';
    if (isUnexpected || !(error instanceof Problem || isCancellation(error))) throw error;
    return error;
  }
}
