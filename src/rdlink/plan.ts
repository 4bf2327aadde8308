import type { Bytes } from '../support/bytes.ts';
import { Problem } from '../support/problem.ts';
import { isOlderVersion } from '../support/version.ts';
import type { Project } from './find-project.ts';
import {
  LIBRARY_VERSION,
  readInstalledLibrary,
  type FileOrigin,
  type InstalledLibrary,
} from './installed-library.ts';
import { LIBRARY_FILES } from './library-files.ts';
import { findOwnDrawing } from './own-drawing.ts';
import type { ProjectFolder } from './project-folder.ts';
import { editsToAdd, editsToRemove, startsPlayer } from './sketch-edits.ts';
import { Sketch } from './sketch.ts';
import { SourceFile } from './source-file.ts';
import { SKETCH_PATH } from './stock-sketches.ts';
import { applyEdits, hunkOf, type Hunk } from './text-edits.ts';

/** To `add-without-player` leaves the drawing to the firmware. */
export type Goal = 'add' | 'add-without-player' | 'remove';

/** Without `bytes`, the file is removed. */
export interface FileChange {
  path: string;
  bytes?: Bytes;
}

/** What it takes to add RdLink to a project, or to remove it. Making a plan changes nothing. */
export interface PatchPlan {
  project: Project;
  goal: Goal;
  /** Of the RdLink that this app brings. */
  version: string;
  /** Whether the project has any of RdLink at present, and in which version. */
  isInstalled: boolean;
  installedVersion: string | undefined;
  libraryPath: string;
  /** In an order that leaves no sketch calling a library that is not there. */
  changes: FileChange[];
  hunks: Hunk[];
  /** Files of ours that the owner has edited, and that the plan replaces or removes. */
  lostEdits: string[];
  /** Files in the library's folder that are the owner's, and that stay. */
  kept: string[];
  /** Files with drawing of the owner's, which the player is about to replace. */
  replacedDrawing: string[];
  /** The sketch has no frame timer, so RdLink goes in without the player. */
  lacksFrameTimer: boolean;
}

export async function makePlan(project: Project, goal: Goal): Promise<PatchPlan> {
  const { folder, stock } = project;
  await checkLayout(folder);
  const bytes = await folder.read(SKETCH_PATH);
  if (!bytes) throw new Problem('rdlink/unreadable', { path: SKETCH_PATH });
  const source = new SourceFile(bytes);
  const sketch = new Sketch(source.text);
  const isAdding = goal !== 'remove';
  const wantsPlayer = goal === 'add' && !startsPlayer(sketch);
  const addsPlayer = wantsPlayer && sketch.hasFrameTimer;
  const edits = isAdding ? editsToAdd(sketch, stock, addsPlayer) : editsToRemove(sketch);
  if (edits.length > 0) await checkOtherSources(folder);
  const patched = { path: SKETCH_PATH, bytes: source.with(applyEdits(source.text, edits)) };
  const inSketch = edits.length > 0 ? [patched] : [];

  const library = await readInstalledLibrary(folder);
  const { changes, ...notes } = isAdding ? planInstall(library) : planUninstall(library);
  const readable = (lines: string[]) => lines.map((line) => source.readable(line));
  return {
    ...notes,
    project,
    goal,
    version: LIBRARY_VERSION,
    isInstalled: sketch.mentionsRdLink || filesFrom(library, 'current', 'earlier').length > 0,
    installedVersion: library.version,
    libraryPath: library.path,
    replacedDrawing: addsPlayer ? await findOwnDrawing(project, sketch) : [],
    lacksFrameTimer: wantsPlayer && !addsPlayer,
    changes: isAdding ? [...changes, ...inSketch] : [...inSketch, ...changes],
    hunks: edits.map((edit) => {
      const { context, removed, added } = hunkOf(source.text, edit);
      return { context: readable(context), removed: readable(removed), added: readable(added) };
    }),
  };
}

function planInstall(library: InstalledLibrary) {
  const { path, version, files } = library;
  if (version && isOlderVersion(LIBRARY_VERSION, version)) {
    throw new Problem('rdlink/newer-installed', { version });
  }
  // PlatformIO compiles every file that it finds, so those of an earlier release must go.
  const obsolete = filesFrom(library, 'earlier', 'edited').filter((it) => !LIBRARY_FILES.has(it));
  const due = [...LIBRARY_FILES.keys()].filter((name) => files.get(name) !== 'current');
  return {
    changes: [...due, ...obsolete].map((name) => ({
      path: `${path}/${name}`,
      bytes: LIBRARY_FILES.get(name),
    })),
    lostEdits: filesFrom(library, 'edited'),
    kept: filesFrom(library, 'foreign'),
  };
}

function planUninstall(library: InstalledLibrary) {
  const ours = filesFrom(library, 'current', 'earlier');
  return {
    changes: ours.map((name) => ({ path: `${library.path}/${name}` })),
    lostEdits: [],
    kept: filesFrom(library, 'edited', 'foreign'),
  };
}

function filesFrom({ files }: InstalledLibrary, ...origins: FileOrigin[]): string[] {
  return [...files].filter(([, origin]) => origins.includes(origin)).map(([name]) => name);
}

/** PlatformIO can be told to look elsewhere than in `src` and `lib`. */
async function checkLayout(folder: ProjectFolder): Promise<void> {
  const { text } = new SourceFile((await folder.read('platformio.ini')) ?? new Uint8Array());
  for (const [, kind, path] of text.matchAll(/^(src|lib)_dir[ \t]*=[ \t]*(?:\.\/)?([^\s;]*)/gm)) {
    if (path!.replace(/\/$/, '') === kind) continue;
    throw new Problem('rdlink/moved-folders', { setting: `${kind!}_dir` });
  }
}

/** An owner who calls RdLink from another file has an arrangement that edits here could break. */
async function checkOtherSources(folder: ProjectFolder): Promise<void> {
  for (const path of (await folder.filesBelow('src')).map((name) => `src/${name}`)) {
    if (path === SKETCH_PATH || !/\.(c|cc|cpp|h|hpp|ino)$/.test(path)) continue;
    const { text } = new SourceFile((await folder.read(path)) ?? new Uint8Array());
    if (text.includes('RdLink') && new Sketch(text).mentionsRdLink) {
      throw new Problem('rdlink/own-use', { path });
    }
  }
}
