import { downloadLabel } from './download-label.ts';
import { decodeRdc, encodeRdc } from '../rdc/codec.ts';
import { readHeader, wholeFrames } from '../rdc/header.ts';
import { RdcError } from '../rdc/rdc-error.ts';
import type { Rgb } from './picture.ts';
import type { DisplayExport, FileFormat } from './profile.ts';

export const RDC_EXPORT: DisplayExport = {
  get label() {
    return downloadLabel('.rdc');
  },
  extension: '.rdc',
  encode: encodeRdc,
};

export const RDC_FORMAT: FileFormat = {
  extension: '.rdc',
  recognises(bytes) {
    try {
      return wholeFrames(readHeader(bytes), bytes.length) > 0;
    } catch (error) {
      if (error instanceof RdcError) return false;
      throw error;
    }
  },
  decode: decodeRdc,
};

/** The stock converter keeps the top three bits of each sRGB value. */
export function stockRdcLevels(red: number, green: number, blue: number): Rgb {
  return [red >> 5, green >> 5, blue >> 5];
}
