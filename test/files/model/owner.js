// An owner who does things at random, through the same code as the Files and Recovery screens.

import { unzipSync } from 'fflate';
import { walk } from '../../../src/card/operations.ts';
import { joinPath, parentOf } from '../../../src/card/path.ts';
import { clashFault, nameFault } from '../../../src/card/names.ts';
import { rd56c } from '../../../src/displays/profiles/rd56c.ts';
import { backUp } from '../../../src/files/backup/backup.ts';
import { isClutter } from '../../../src/files/file-types.ts';
import { putFiles } from '../../../src/files/incoming/put-files.ts';
import { deleteEntries } from '../../../src/files/rearrange/delete.ts';
import { moveEntries, renameEntry } from '../../../src/files/rearrange/move.ts';
import { planRestore } from '../../../src/files/restore/plan-restore.ts';
import { restore } from '../../../src/files/restore/restore.ts';
import { CardDoctor } from '../../../src/recovery/card/card-doctor.ts';
import { automaticRepair } from '../../../src/recovery/card/finding.ts';
import { UndoStore } from '../../../src/undo/undo-store.ts';
import { seededRandom } from '../../support/random.js';
import { answering, uploadsOf } from '../cards.js';

export const KINDS = ['upload', 'rename', 'move', 'delete', 'repair', 'undo', 'restore'];

const STEMS = [
  'bar',
  'bär',
  'Bär',
  'BAR',
  'bár',
  'bar 2',
  'keep',
  ' keep',
  '~best',
  '#1 Dad',
  'Ärger',
  'Arger',
  '⛹‍♀️',
  'می‌خواهم',
  'Grüße aus São Paulo',
];
const FOLDERS = ['tur', 'tür', 'Tur', 'R&D'];

/**
 * A request has its `kind`, a function to `run` it, and the paths that the owner named: those that
 * it `removes`, `moves` and `replaces`. `arrives` pairs paths with what they must hold afterwards,
 * and with `keepsAll`, whatever it replaces must be kept for undo.
 */
export class RandomOwner {
  #random;
  #uploads = 0;
  #backup;

  constructor(seed) {
    this.#random = seededRandom(seed);
  }

  upTo = (count) => Math.floor(this.#random() * count);
  #pick = (items) => items[this.upTo(items.length)];
  #fileName = () => `${this.#pick(STEMS)}.txt`;

  /** Looks at the card, as a screen would, and decides what to do next. */
  async nextRequest(manager, favoured = []) {
    const entries = await visibleEntries(manager.card);
    const folders = [
      '/',
      ...entries.filter(({ kind }) => kind === 'folder').map(({ path }) => path),
    ];
    const view = {
      manager,
      entries,
      folders,
      choice: this.#pick(['replace', 'keep-both', 'skip']),
    };
    for (;;) {
      const kind = this.#pick([...KINDS, ...favoured, ...favoured]);
      const request = await this[kind](view);
      if (request) return { kind, removes: [], moves: [], replaces: [], arrives: [], ...request };
    }
  }

  upload({ manager, folders, choice }) {
    const [folder, inner] = [
      this.#pick(folders),
      this.#pick(['', '', ...FOLDERS.map((name) => `${name}/`)]),
    ];
    const files = Object.fromEntries(
      [0, 1, 2].map(() => [inner + this.#fileName(), `upload ${++this.#uploads}`]),
    );
    const request = { arrives: [], replaces: [] };
    // What the owner agrees to replace is what the question names.
    const ask = async ({ path, rest }) => {
      if (choice === 'replace') request.replaces.push(path, ...rest);
      return { choice, forRest: true };
    };
    request.run = async () => {
      const incoming = uploadsOf(files, folder);
      const result = await change(manager, (card, job) =>
        putFiles(card, incoming, ask, { ...job, goOn: true }),
      );
      for (const { wanted, path, outcome } of result.files) {
        const content = files[wanted.slice(joinPath(folder, '').length)];
        if (outcome !== 'skipped') request.arrives.push([path, content]);
      }
    };
    return request;
  }

  rename({ manager, entries }) {
    const entry = this.#pick(entries);
    if (!entry) return undefined;
    const name = entry.kind === 'file' ? this.#fileName() : this.#pick(FOLDERS);
    const others = entries.filter(
      (each) => each !== entry && parentOf(each.path) === parentOf(entry.path),
    );
    if (
      nameFault(name, entry.kind) ??
      clashFault(
        name,
        others.map((each) => each.name),
      )
    )
      return undefined;
    return {
      moves: [entry.path],
      run: () => change(manager, (card, job) => renameEntry(card, entry, name, job)),
    };
  }

  move({ manager, entries, folders, choice }) {
    const [chosen, folder] = [this.#neighbours(entries), this.#pick(folders)];
    if (chosen.length === 0) return undefined;
    return {
      moves: chosen.map(({ path }) => path),
      replaces: choice === 'replace' ? chosen.map(({ name }) => joinPath(folder, name)) : [],
      run: () =>
        change(manager, (card, job) => moveEntries(card, chosen, folder, answering(choice), job)),
    };
  }

  delete({ manager, entries }) {
    const chosen = this.#neighbours(entries);
    if (chosen.length === 0) return undefined;
    const run = () => change(manager, (card, job) => deleteEntries(card, chosen, job));
    return { removes: chosen.map(({ path }) => path), run };
  }

  async repair({ manager: { card, connection } }) {
    const doctor = new CardDoctor(card, () => ({ display: rd56c, can: connection.can }));
    await doctor.check();
    // Drawing the stock pictures would take most of the test's time.
    const due = doctor.checkup.findings.filter(
      (each) => automaticRepair(each) && !/missing/.test(each.code),
    );
    const finding = this.#pick(due);
    if (!finding) return undefined;
    const changes = await automaticRepair(finding).plan({});
    const paths = (...kinds) =>
      changes.filter((each) => kinds.includes(each.do)).map(({ path }) => path);
    const run = () => doctor.repair(finding, automaticRepair(finding));
    return { moves: paths('move', 'set-aside'), replaces: paths('write'), keepsAll: true, run };
  }

  async undo({ manager }) {
    const [entry] = await new UndoStore(manager.card).list();
    if (!entry) return undefined;
    const paths = entry.steps
      .filter(({ did }) => did === 'write' || did === 'move')
      .map(({ path, to }) => to ?? path);
    const run = () => change(manager, (card, job) => new UndoStore(card).undo(entry, job));
    return { removes: [entry.folder, ...paths], run };
  }

  /** Every other time, it makes the backup for the next. */
  async restore({ manager }) {
    const { connection } = manager;
    const zip = this.#backup;
    this.#backup = zip
      ? undefined
      : (await backUp(connection, { scope: 'card', secrets: true })).zip;
    if (!zip) return undefined;
    const names = Object.keys(unzipSync(new Uint8Array(await zip.arrayBuffer())));
    const run = () =>
      change(manager, async (card, job) => {
        const plan = await planRestore(connection, zip, job);
        await restore(connection, { ...plan, look: undefined }, { source: 'backup.zip' }, job);
      });
    return { replaces: names.map((name) => `/${name}`), keepsAll: true, run };
  }

  /** One or two entries of one folder. */
  #neighbours(entries) {
    const first = this.#pick(entries);
    const beside = entries.filter(({ path }) => parentOf(path) === parentOf(first.path));
    return first ? [...new Set([first, this.#pick(beside)])] : [];
  }
}

const change = (manager, work) => manager.change(() => 'Working', work);

/** Without the settings and what undo keeps, which an owner leaves alone. */
async function visibleEntries(card) {
  const skip = (entry) => isClutter(entry) || /^\/(variables|rd-studio)$/.test(entry.path);
  const reachable = { list: (...args) => card.list(...args).catch(emptyIfUnreachable) };
  const entries = [];
  for await (const entry of walk(reachable, '/', { skip })) entries.push(entry);
  return entries.sort((a, b) => (a.path < b.path ? -1 : 1));
}

function emptyIfUnreachable(error) {
  if (error.kind !== 'unreachable') throw error;
  return [];
}
