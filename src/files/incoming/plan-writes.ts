import type { Card, CardEntry } from '../../card/card.ts';
import {
  browserFault,
  fatFault,
  nameFault,
  safeName,
  webPageFault,
  type NameFault,
} from '../../card/names.ts';
import { joinPath, nameOf, parentOf } from '../../card/path.ts';
import type { JobOptions } from '../../support/job.ts';
import { sizeFault } from '../limits.ts';
import type { Remark } from '../problems.ts';
import { NamePlanner } from './name-planner.ts';

/** A file or folder on its way to `path` on the card: uploaded, sent, copied or restored. */
export interface Incoming {
  path: string;
  kind: CardEntry['kind'];
  /** Absent where `read` has yet to make the file. */
  size?: number;
  /** `undefined` skips a file that could not be made. The caller then says why. */
  read: (job: JobOptions) => Promise<Uint8Array | undefined>;
}

export interface PlannedFile<Source = Incoming> {
  source: Source;
  path: string;
  /** The file that has this name now. */
  old?: CardEntry;
  /** Something that must not be replaced stands in the way, so the name will get a number. */
  needsNumber?: boolean;
  /** Why it does not go to the path that was asked for. */
  renamed?: NameFault;
}

interface WritePlan<Source> {
  planner: NamePlanner;
  /** To be made, each before those inside it. */
  folders: string[];
  files: PlannedFile<Source>[];
  leftOut: Remark[];
}

export interface PlanOptions {
  signal?: AbortSignal;
  /** For what was on a card before: a name changes only where this card cannot take it. */
  keepNames?: boolean;
  /** For copies: a name need not follow the stock file manager's rule about dots. */
  keepDots?: boolean;
  /** Where nobody is asked about each file: `~a.rdc`, renamed, must not replace `a.rdc`. */
  replaceOnlyByOwnName?: boolean;
}

/** With these, no similar name would do the same job, so the owner must choose. */
const UNMENDABLE: NameFault['code'][] = [
  'card/name-empty',
  'card/name-reserved',
  'card/name-blocked',
  'card/name-leading-dot',
  'card/name-no-extension',
  'card/name-folder-dot',
];

type Place = Omit<PlannedFile, 'source'> | { refused: NameFault };

/** Works out where each file goes, and changes nothing. */
export async function planWrites<Source extends Incoming>(
  card: Card,
  incoming: readonly Source[],
  { signal, keepNames, keepDots, replaceOnlyByOwnName }: PlanOptions = {},
): Promise<WritePlan<Source>> {
  const planner = new NamePlanner(card, signal);
  const plan: WritePlan<Source> = { planner, folders: [], files: [], leftOut: [] };
  const folderPlaces = new Map<string, Place>([['/', { path: '/' }]]);
  const replaced = new Set<CardEntry>();

  function faultOf(name: string, kind: CardEntry['kind']): NameFault | undefined {
    if (keepNames) return fatFault(name) ?? (card.mayHideFiles ? browserFault(name) : undefined);
    if (keepDots) return fatFault(name) ?? browserFault(name) ?? webPageFault(name);
    return nameFault(name, kind);
  }

  /** A name that is on the card already passes, whatever the rules say of it. */
  async function withSafeName(wanted: string, kind: CardEntry['kind']): Promise<Place> {
    const above = await placeFolder(parentOf(wanted));
    if ('refused' in above) return above;
    const name = nameOf(wanted);
    const fault = (await planner.entryAt(joinPath(above.path, name)))
      ? undefined
      : faultOf(name, kind);
    if (fault && UNMENDABLE.includes(fault.code)) return { refused: fault };
    const path = joinPath(above.path, fault ? safeName(name, kind) : name);
    return { path, renamed: fault ?? above.renamed };
  }

  async function placeFolder(wanted: string): Promise<Place> {
    const place = folderPlaces.get(wanted) ?? (await findOrAddFolder(wanted));
    folderPlaces.set(wanted, place);
    return place;
  }

  async function findOrAddFolder(wanted: string): Promise<Place> {
    const place = await withSafeName(wanted, 'folder');
    if ('refused' in place) return place;
    const isBlocked = await planner.clashAt(place.path);
    const existing = await planner.entryAt(place.path);
    // A folder that got a number last time takes the same files again.
    const namesakes =
      existing?.kind === 'folder' ? [existing] : await planner.namesakesOf(place.path);
    const folder = isBlocked && namesakes.find(({ kind }) => kind === 'folder');
    const renamed = place.renamed ?? (folder === existing ? undefined : isBlocked);
    if (folder) return { path: joinPath(parentOf(place.path), folder.name), renamed };
    const path = await planner.reserve(place.path, 'folder');
    plan.folders.push(path);
    return { path, renamed: place.renamed ?? isBlocked };
  }

  async function placeFile(wanted: string): Promise<Place> {
    const place = await withSafeName(wanted, 'file');
    if ('refused' in place) return place;
    const old = await planner.entryAt(place.path);
    const mayReplace = !(replaceOnlyByOwnName && place.renamed);
    if (mayReplace && old?.kind === 'file' && !old.planned && !replaced.has(old)) {
      replaced.add(old);
      return { ...place, old };
    }
    const clash = await planner.clashAt(place.path);
    if (clash) return { ...place, needsNumber: true, renamed: place.renamed ?? clash };
    await planner.reserve(place.path, 'file');
    return place;
  }

  function hasFaultyName({ path, kind }: Source): boolean {
    const names = path.slice(1).split('/');
    return names.some((name, depth) => faultOf(name, depth === names.length - 1 ? kind : 'folder'));
  }

  // Names that work go first, so that a mended name takes none of theirs.
  const places = new Map<Source, Place>();
  const fitting = incoming.filter((source) => !sizeFault(source));
  for (const source of new Set([...fitting.filter((each) => !hasFaultyName(each)), ...fitting])) {
    const { path, kind } = source;
    places.set(source, await (kind === 'file' ? placeFile(path) : placeFolder(path)));
  }
  for (const source of incoming) {
    const { path, kind } = source;
    const place = places.get(source) ?? { refused: sizeFault(source)! };
    if ('refused' in place) plan.leftOut.push({ path, reason: place.refused });
    else if (kind === 'file') plan.files.push({ ...place, source });
  }
  return plan;
}

/** Where the old file is. Its name may be spelled otherwise than the new one's. */
export function oldPathOf({ path, old }: PlannedFile): string {
  return old ? joinPath(parentOf(path), old.name) : path;
}
