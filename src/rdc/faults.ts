import { HEADER_SIZE, MAX_SIDE, fileSize, frameSize, type RdcHeader } from './header.ts';

/**
 * - `truncated`: the file stops in the middle of a frame that its header counts.
 * - `miscounted`: its length and its header's frame count disagree in any other way.
 * - `oversized`: wider or taller than 110 pixels, which overruns the firmware's buffers.
 * - `odd-height`: the firmware misreads it.
 * - `high-levels`: a level above 7, which the firmware looks up outside its table.
 */
export type RdcFault = 'truncated' | 'miscounted' | 'oversized' | 'odd-height' | 'high-levels';

/** The faults that show without reading any frame. */
export function headerFaults(header: RdcHeader, length: number): RdcFault[] {
  const faults: RdcFault[] = [];
  const expected = fileSize(header);
  const endsMidFrame = (length - HEADER_SIZE) % frameSize(header) !== 0;
  if (length === HEADER_SIZE || (length < expected && endsMidFrame)) faults.push('truncated');
  else if (length !== expected) faults.push('miscounted');
  if (header.width > MAX_SIDE || header.height > MAX_SIDE) faults.push('oversized');
  if (header.height % 2 === 1) faults.push('odd-height');
  return faults;
}

/** Scans any run of bytes from after the header, so a file can be checked piece by piece. */
export function hasHighLevels(frameBytes: Uint8Array): boolean {
  // A plain loop, since a card check sends every byte of every picture through here.
  let bits = 0;
  for (let i = 0; i < frameBytes.length; i++) bits |= frameBytes[i]!;
  // The top bit of either nibble.
  return (bits & 0x88) !== 0;
}
