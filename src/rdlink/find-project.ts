import { Problem } from '../support/problem.ts';
import { ProjectFolder } from './project-folder.ts';
import { Sketch } from './sketch.ts';
import { SourceFile } from './source-file.ts';
import { SKETCH_PATH, type StockSketch } from './stock-sketches.ts';

/** A display's PlatformIO project. */
export interface Project {
  folder: ProjectFolder;
  /** Starts with the folder that the owner chose. */
  path: string;
  stock: StockSketch;
}

/** An unpacked download is a folder around the repository, which is around the project. */
const DEEPEST = 3;
/** Ends the search soon where the owner chose, say, all of their documents. */
const MOST_FOLDERS = 500;
const NEVER_A_PROJECT = /^(\.|node_modules$)/;

/** The one display firmware in or below a folder. It is known by its sketch, not by its name. */
export async function findProject(
  chosen: FileSystemDirectoryHandle,
  signal?: AbortSignal,
): Promise<Project> {
  const projects: Project[] = [];
  const queue = [{ handle: chosen, path: chosen.name, depth: 0 }];
  for (const { handle, path, depth } of queue) {
    signal?.throwIfAborted();
    const folder = new ProjectFolder(handle);
    const bytes = await folder.read(SKETCH_PATH);
    const stock = bytes && new Sketch(new SourceFile(bytes).text).stock;
    if (stock) projects.push({ folder, path, stock });
    if (stock || depth === DEEPEST) continue;
    for (const child of await folder.children('')) {
      if (child.kind === 'file' || NEVER_A_PROJECT.test(child.name)) continue;
      if (queue.length === MOST_FOLDERS) break;
      queue.push({ handle: child, path: `${path}/${child.name}`, depth: depth + 1 });
    }
  }
  const [only, other] = projects;
  if (other) throw new Problem('rdlink/several-projects', { paths: projects.map((it) => it.path) });
  if (!only) throw new Problem('rdlink/no-project', { folder: chosen.name });
  return only;
}
