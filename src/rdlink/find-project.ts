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
  const search = <T>(recognise: (sketch: Sketch) => T | undefined) =>
    searchFirmware(chosen, {
      deepest: DEEPEST,
      signal,
      async recognise(folder) {
        const bytes = await folder.read(SKETCH_PATH);
        return bytes && recognise(new Sketch(new SourceFile(bytes).text));
      },
    });
  const found = await search(({ stock, isForRd40 }) => (isForRd40 ? undefined : stock));
  if (found) return { folder: found.folder, path: found.path, stock: found.match };
  const rd40 = await search(({ stock }) => stock);
  if (rd40) throw new Problem('rdlink/rd40', { path: rd40.path });
  throw new Problem('rdlink/no-project', { folder: chosen.name });
}
