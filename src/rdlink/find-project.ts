import { Problem } from '../support/problem.ts';
import type { ProjectFolder } from './project-folder.ts';
import { searchFirmware } from './search-firmware.ts';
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

/** The one display firmware in or below a folder. It is known by its sketch, not by its name. */
export async function findProject(
  chosen: FileSystemDirectoryHandle,
  signal?: AbortSignal,
): Promise<Project> {
  const found = await searchFirmware(chosen, { deepest: DEEPEST, recognise: stockIn, signal });
  if (!found) throw new Problem('rdlink/no-project', { folder: chosen.name });
  return { folder: found.folder, path: found.path, stock: found.match };
}

async function stockIn(folder: ProjectFolder): Promise<StockSketch | undefined> {
  const bytes = await folder.read(SKETCH_PATH);
  return bytes && new Sketch(new SourceFile(bytes).text).stock;
}
