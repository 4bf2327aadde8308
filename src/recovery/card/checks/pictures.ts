import type { Card } from '../../../card/card.ts';
import { safeFileName } from '../../../card/names.ts';
import { foldCase, nameOf } from '../../../card/path.ts';
import { hasHighLevels, headerFaults } from '../../../rdc/faults.ts';
import {
  fileSize,
  frameOffset,
  HEADER_SIZE,
  headerIn,
  MAX_SIDE,
  wholeFrames,
  type RdcHeader,
} from '../../../rdc/header.ts';
import { padRdc, repairRdc } from '../../../rdc/repair.ts';
import { concatBytes } from '../../../support/bytes.ts';
import type { PictureDamage } from '../finding-facts.ts';
import type { Finding, Repair } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import type { PictureScan } from '../picture-scanner.ts';
import { mayBeInLeftover } from './leftovers.ts';
import { pictureOutOfSight } from './out-of-sight.ts';

/** A repair holds the picture in memory several times over. This is over 3,500 frames. */
const MAX_REPAIR_BYTES = 64_000_000;
const FULL_SIZE = { width: MAX_SIDE, height: MAX_SIDE };

/** `backgrounds` holds the case-folded paths of the pictures that must cover the disc. */
export function checkPicture(
  card: Card,
  inventory: Inventory,
  scan: PictureScan,
  backgrounds: ReadonlySet<string>,
): Finding | undefined {
  const { path, size, header } = scan;
  const finding = { id: `picture ${path} ${size}`, kind: 'fault' as const };
  if (scan.failure === 'unreachable') return pictureOutOfSight(path, 'listing');
  if (scan.failure) {
    return { ...finding, code: 'picture-unreadable', facts: { path }, repairs: [] };
  }
  if (size === 0 && mayBeInLeftover(inventory, path)) return undefined;
  if (!header || size === HEADER_SIZE) {
    const to = inventory.freePathBeside(path, safeFileName(nameOf(path), '.damaged'));
    return {
      ...finding,
      code: 'no-picture',
      facts: { path },
      before: [{ is: 'file', path, size }],
      repairs: [renameDamaged(card, path, to)],
    };
  }

  const mustCover = backgrounds.has(foldCase(path));
  const faults = damageOf(scan, mustCover);
  if (faults.length === 0) return undefined;
  const { width, height, frameCount } = header;
  const frames = wholeFrames(header, size);
  const counted = frameCount === frames ? undefined : frameCount;
  const hasStrayBytes = counted === undefined && faults.includes('miscounted');
  const levels = faults.includes('high-levels') ? 'high' : undefined;
  const repairable = canRepair(header, size);
  return {
    ...finding,
    code: 'damaged-picture',
    facts: { path, faults, limitBytes: repairable ? undefined : MAX_REPAIR_BYTES },
    before: [{ is: 'picture', width, height, frames, counted, hasStrayBytes, levels }],
    repairs: repairable ? [rewrite(card, path, Math.max(1, frames), mustCover)] : [],
  };
}

/** Whether it has a fault that harms the display, and that no repair of the file can cure. */
export function isBeyondRepair(scan: PictureScan, mustCover: boolean): boolean {
  const { header, size } = scan;
  return header !== undefined && damageOf(scan, mustCover).length > 0 && !canRepair(header, size);
}

function canRepair(header: RdcHeader, size: number): boolean {
  const paddedSize = fileSize({ ...FULL_SIZE, frameCount: wholeFrames(header, size) });
  return Math.max(size, paddedSize) <= MAX_REPAIR_BYTES;
}

function damageOf({ header, size, highLevels }: PictureScan, mustCover: boolean): PictureDamage[] {
  if (!header) return [];
  const faults: PictureDamage[] = headerFaults(header, size);
  if (highLevels) faults.push('high-levels');
  const isSmall = header.width < MAX_SIDE || header.height < MAX_SIDE;
  if (mustCover && isSmall && !faults.includes('oversized')) faults.push('too-small');
  return faults;
}

// A scan is remembered by path and size, so both repairs look at the file again before they act.

function renameDamaged(card: Card, path: string, to: string): Repair {
  return {
    label: { do: 'repair' },
    after: { is: 'paths', paths: [to] },
    async plan({ signal }) {
      const start = await card.read(path, { length: HEADER_SIZE + 1, signal });
      if (headerIn(start) && start.length > HEADER_SIZE) return [];
      return [{ do: 'move', path, to }];
    },
  };
}

function rewrite(card: Card, path: string, frames: number, mustCover: boolean): Repair {
  return {
    label: { do: 'repair' },
    after: { is: 'picture', ...FULL_SIZE, frames, levels: 'sound' },
    async plan(job) {
      const file = await card.read(path, job);
      const header = headerIn(file);
      const highLevels = hasHighLevels(file.subarray(HEADER_SIZE));
      const faults = damageOf({ path, size: file.length, header, highLevels }, mustCover);
      if (!header || faults.length === 0) return [];
      // What there is of a first frame is worth keeping. Its rest becomes black.
      const lacking = new Uint8Array(Math.max(0, frameOffset(header, 1) - file.length));
      return [{ do: 'write', path, bytes: padRdc(repairRdc(concatBytes([file, lacking]))) }];
    },
  };
}
