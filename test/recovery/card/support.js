import { MemoryCard } from '../../../src/card/memory-card.ts';
import { walk, writeWithFolders } from '../../../src/card/operations.ts';
import { rd56c } from '../../../src/displays/profiles/rd56c.ts';
import { CardDoctor } from '../../../src/recovery/card/card-doctor.ts';
import { UndoStore } from '../../../src/undo/undo-store.ts';
import { bytesOf } from '../cards.js';

export async function memoryCard(files, capacity) {
  const card = new MemoryCard(capacity);
  for (const [path, content] of Object.entries(files)) {
    if (path.endsWith('/')) await card.makeFolder(path.slice(0, -1));
    else await writeWithFolders(card, path, bytesOf(content));
  }
  return card;
}

/** A doctor that has checked the card. */
export async function checked(card, context) {
  const doctor = new CardDoctor(card, () => ({
    display: rd56c,
    ...context,
  }));
  await doctor.check();
  return doctor;
}

/** The findings' codes. A damaged picture gives its faults instead. */
export const found = (doctor) =>
  doctor.checkup.findings.map(({ code, facts }) =>
    code === 'damaged-picture' ? facts.faults.join(' ') : code,
  );

/** Every file's bytes, as hex to compare quickly, and every folder, by path. */
export async function snapshot(card) {
  const contents = {};
  for await (const { path, kind } of walk(card, '/')) {
    contents[path] = kind === 'file' ? hex(await card.read(path)) : 'folder';
  }
  return contents;
}

export const hex = (content) =>
  content === undefined ? undefined : Buffer.from(bytesOf(content)).toString('hex');

export const undo = (doctor, entry) =>
  doctor.undo(entry, () => new UndoStore(doctor.card).undo(entry));

export async function undoAll(doctor) {
  for (const entry of doctor.checkup.undoEntries) await undo(doctor, entry);
}
