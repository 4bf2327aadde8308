import * as FatFs from 'js-fatfs';
import { withTimeout } from '../../support/time.ts';
import { BootRomError } from '../boot-rom-error.ts';
import { SECTOR_BYTES } from '../sd/sd-protocol.ts';
import { Overlay } from './overlay.ts';
import { FileSystem } from './file-system.ts';
import type { Volume } from './volume.ts';

/** For short names, as on the ESP32. Long names are Unicode whatever the code page. */
const CODE_PAGE = 850;
const LOAD_TIMEOUT_MS = 60_000;

/**
 * Runs FatFs, which cannot wait for a sector, on a volume that is slow to read: each pass works on
 * an overlay, and starts again once the sector that it lacked has been fetched. So the card is
 * untouched until the whole of a change is known.
 */
export class Rehearsal {
  private overlay: Overlay;
  private library!: FatFs.FatFs;

  private constructor(private readonly volume: Volume) {
    this.overlay = new Overlay(volume);
  }

  static async create(volume: Volume): Promise<Rehearsal> {
    const rehearsal = new Rehearsal(volume);
    const diskio = diskOf(() => rehearsal.overlay);
    const loading = FatFs.create({ diskio, codepage: CODE_PAGE }).catch((error: unknown) => {
      throw new BootRomError('not-loaded', String(error));
    });
    const tooSlow = () => new BootRomError('not-loaded', 'timed out');
    rehearsal.library = await withTimeout(loading, LOAD_TIMEOUT_MS, tooSlow);
    return rehearsal;
  }

  /** `work` runs many times, so it must have no effect outside its arguments. */
  async run<T>(work: (files: FileSystem, overlay: Overlay) => T, signal?: AbortSignal): Promise<T> {
    for (;;) {
      signal?.throwIfAborted();
      const overlay = (this.overlay = new Overlay(this.volume));
      try {
        const result = FileSystem.use(this.library, (files) => work(files, overlay));
        // FatFs passes over some failed reads, so its success proves nothing.
        if (overlay.missing.length === 0) return result;
      } catch (error) {
        if (overlay.missing.length === 0) throw error;
      }
      for (const sector of overlay.missing) await this.volume.read(sector);
    }
  }
}

function diskOf(overlay: () => Overlay): FatFs.DiskIO {
  return {
    initialize: () => 0,
    status: () => 0,
    read({ HEAPU8 }, _drive, buffer, first, count) {
      const sectors = overlay().read(first >>> 0, count);
      sectors?.forEach((bytes, index) => HEAPU8.set(bytes, buffer + index * SECTOR_BYTES));
      return sectors ? FatFs.RES_OK : FatFs.RES_ERROR;
    },
    write({ HEAPU8 }, _drive, buffer, first, count) {
      for (let index = 0; index < count; index++) {
        const start = buffer + index * SECTOR_BYTES;
        overlay().write((first >>> 0) + index, HEAPU8.slice(start, start + SECTOR_BYTES));
      }
      return FatFs.RES_OK;
    },
    ioctl(library, _drive, command, buffer) {
      if (command === FatFs.GET_SECTOR_SIZE) library.setValue(buffer, SECTOR_BYTES, 'i16');
      else if (command !== FatFs.CTRL_SYNC) return FatFs.RES_PARERR;
      return FatFs.RES_OK;
    },
  };
}
