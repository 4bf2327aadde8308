import { expose, transfer } from 'comlink';
import type { DisplayChoice } from '../../convert/conversion.ts';
import type { Size } from '../../convert/images.ts';
import type { Frame } from '../../displays/picture.ts';
import { displayFor } from '../../displays/registry.ts';

const frames: Frame[] = [];

const encoder = {
  add(more: readonly Frame[]): void {
    frames.push(...more);
  },

  encode(size: Size, { id, options }: DisplayChoice, exportIndex: number) {
    const bytes = displayFor(id).exports[exportIndex]!.encode({ ...size, frames }, options);
    return transfer(bytes, [bytes.buffer]);
  },
};

export type Encoder = typeof encoder;

expose(encoder);
