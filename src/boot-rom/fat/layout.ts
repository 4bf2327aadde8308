import { viewOf } from '../../support/bytes.ts';
import { BootRomError } from '../boot-rom-error.ts';
import { SECTOR_BYTES } from '../sd/sd-protocol.ts';

/** What lies where in a FAT volume. Sectors count from its boot sector. */
export interface Layout {
  type: 'FAT16' | 'FAT32';
  serialNumber: number;
  /** The first sector of each copy of the FAT. */
  fats: [number, ...number[]];
  /** The sector after the last FAT. On FAT16 the root folder starts here. */
  fatsEnd: number;
  dataStart: number;
  sectorsPerCluster: number;
  lastCluster: number;
}

export const FIRST_CLUSTER = 2;
/** Where FAT32 keeps its count of free clusters. FatFs looks nowhere else. */
export const FS_INFO_SECTOR = 1;

// FatFs tells the types apart by these counts of clusters, so we must too.
const MAX_FAT12_CLUSTERS = 0xff5;
const MAX_FAT16_CLUSTERS = 0xfff5;
const FAT32_MIRRORING_OFF = 0x80;

export function damaged(detail: string): BootRomError {
  return new BootRomError('damaged', detail);
}

export function hasSignature(sector: Uint8Array): boolean {
  return viewOf(sector).getUint16(510, true) === 0xaa55;
}

export function namesFat(sector: Uint8Array): boolean {
  return startsWithJump(sector) && [54, 82].some((offset) => textAt(sector, offset, 3) === 'FAT');
}

/** Old formatters leave the name out. */
export function looksLikeBootSector(sector: Uint8Array): boolean {
  const statesSectorSize = viewOf(sector).getUint16(11, true) === SECTOR_BYTES;
  return (
    !foreignSystemIn(sector) && (namesFat(sector) || (startsWithJump(sector) && statesSectorSize))
  );
}

export function foreignSystemIn(bootSector: Uint8Array): 'exfat' | 'ntfs' | undefined {
  const system = textAt(bootSector, 3, 8);
  if (system === 'EXFAT   ') return 'exfat';
  return system === 'NTFS    ' ? 'ntfs' : undefined;
}

function startsWithJump(sector: Uint8Array): boolean {
  return [0xeb, 0xe9, 0xe8].includes(sector[0]!);
}

/** Reads a boot sector, and refuses one whose numbers do not add up within `room` sectors. */
export function layoutOf(bootSector: Uint8Array, room: number): Layout {
  const check = (holds: boolean, what: string) => {
    if (!holds) throw damaged(`the boot sector has a wrong ${what}`);
  };
  check(looksLikeBootSector(bootSector) && hasSignature(bootSector), 'signature');

  const boot = fieldsOf(bootSector);
  const { reserved, fatCount, fatSectors, sectorsPerCluster } = boot;
  check(boot.sectorBytes === SECTOR_BYTES, 'sector size');
  check(Number.isInteger(Math.log2(sectorsPerCluster)), 'cluster size');
  check(fatCount === 1 || fatCount === 2, 'number of FATs');
  check(Number.isInteger(boot.rootSectors), 'root folder size');

  const fatsEnd = reserved + fatCount * fatSectors;
  const dataStart = fatsEnd + boot.rootSectors;
  check(boot.sectorCount > dataStart && boot.sectorCount <= room, 'volume size');
  const clusters = Math.floor((boot.sectorCount - dataStart) / sectorsPerCluster);
  const isFat32 = clusters > MAX_FAT16_CLUSTERS;
  check(isFat32 === (boot.rootSectors === 0), 'FAT type for its size');
  if (clusters <= MAX_FAT12_CLUSTERS) throw new BootRomError('fat12');
  check(reserved > (isFat32 ? FS_INFO_SECTOR : 0), 'number of reserved sectors');
  check(!isFat32 || !(boot.fat32Flags & FAT32_MIRRORING_OFF), 'mirroring flag');

  const layout: Layout = {
    type: isFat32 ? 'FAT32' : 'FAT16',
    serialNumber: viewOf(bootSector).getUint32(isFat32 ? 67 : 39, true),
    fats: fatCount === 1 ? [reserved] : [reserved, reserved + fatSectors],
    fatsEnd,
    dataStart,
    sectorsPerCluster,
    lastCluster: FIRST_CLUSTER + clusters - 1,
  };
  check(entryOf(layout, layout.lastCluster).sector < reserved + fatSectors, 'FAT size');
  return layout;
}

export function entryBytes({ type }: Layout): number {
  return type === 'FAT32' ? 4 : 2;
}

/** Where the first FAT says what follows a cluster. */
export function entryOf(layout: Layout, cluster: number): { sector: number; offset: number } {
  const at = cluster * entryBytes(layout);
  return { sector: layout.fats[0] + Math.floor(at / SECTOR_BYTES), offset: at % SECTOR_BYTES };
}

/** The clusters whose entries lie in a sector of the first FAT, highest first. */
export function clustersIn(layout: Layout, fatSector: number): number[] {
  const perSector = SECTOR_BYTES / entryBytes(layout);
  const end = (fatSector - layout.fats[0] + 1) * perSector;
  const clusters = Array.from({ length: perSector }, (_, index) => end - 1 - index);
  return clusters.filter((cluster) => cluster >= FIRST_CLUSTER && cluster <= layout.lastCluster);
}

export function isFreeEntry(layout: Layout, fatSector: Uint8Array, offset: number): boolean {
  const view = viewOf(fatSector);
  // The top four bits of a FAT32 entry are not part of it.
  if (layout.type === 'FAT32') return (view.getUint32(offset, true) & 0x0fffffff) === 0;
  return view.getUint16(offset, true) === 0;
}

export function clusterOf({ dataStart, sectorsPerCluster }: Layout, sector: number): number {
  return FIRST_CLUSTER + Math.floor((sector - dataStart) / sectorsPerCluster);
}

export function firstSectorOf({ dataStart, sectorsPerCluster }: Layout, cluster: number): number {
  return dataStart + (cluster - FIRST_CLUSTER) * sectorsPerCluster;
}

/** The sector after the last cluster. */
export function dataEnd(layout: Layout): number {
  return firstSectorOf(layout, layout.lastCluster + 1);
}

function fieldsOf(bootSector: Uint8Array) {
  const view = viewOf(bootSector);
  return {
    sectorBytes: view.getUint16(11, true),
    sectorsPerCluster: view.getUint8(13),
    reserved: view.getUint16(14, true),
    fatCount: view.getUint8(16),
    rootSectors: (view.getUint16(17, true) * 32) / SECTOR_BYTES,
    sectorCount: view.getUint16(19, true) || view.getUint32(32, true),
    fatSectors: view.getUint16(22, true) || view.getUint32(36, true),
    fat32Flags: view.getUint16(40, true),
  };
}

function textAt(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length));
}
