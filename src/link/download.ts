import type { ReadOptions } from '../card/card.ts';
import { concatBytes, type Bytes } from '../support/bytes.ts';
import { Problem } from '../support/problem.ts';
import { BlockSize } from './block-size.ts';
import type { Peer } from './greeting.ts';
import { Pipeline, type PipelinedRequest } from './pipeline.ts';
import { Command } from './protocol/codes.ts';
import { text, u16, u32, type FieldReader, type Fields } from './protocol/fields.ts';

/** Enough for a setting or a header, and short enough for a noisy line. */
export const FIRST_BLOCK_BYTES = 512;

/** Reads a range of a file, within one session. */
export class Download {
  private readonly size: BlockSize;
  private readonly blocks: Uint8Array[] = [];
  private readonly start: number;
  private position: number;
  private end: number;
  private fileSize?: number;

  constructor(
    private readonly peer: Peer,
    private readonly path: string,
    private readonly options: ReadOptions,
  ) {
    const { offset = 0, length = Infinity } = options;
    this.size = new BlockSize(peer.maxRead);
    this.start = this.position = offset;
    this.end = offset + length;
  }

  async run(): Promise<{ bytes: Bytes; fileSize: number }> {
    const { session, window } = this.peer;
    const { signal } = this.options;
    for (;;) {
      // A lone request learns the file's size, and after a loss it waits out a busy display.
      const length = Math.min(FIRST_BLOCK_BYTES, this.size.bytes, this.end - this.position);
      const args = this.argsFor(this.position, length);
      const fileSize = this.take(await session.request(Command.read, args, { signal }), length);
      if (await new Pipeline(session, window, this.steps()).run(signal)) {
        return { bytes: concatBytes(this.blocks), fileSize };
      }
      this.size.lostAt(this.position);
    }
  }

  private *steps(): Generator<PipelinedRequest> {
    for (let offset = this.position; offset < this.end;) {
      const length = Math.min(this.size.bytes, this.end - offset);
      const accept = (results: FieldReader) => {
        this.take(results, length);
        this.size.succeeded();
        return true;
      };
      yield { command: Command.read, args: this.argsFor(offset, length), accept };
      offset += length;
    }
  }

  private argsFor(offset: number, length: number): Fields {
    return [u32(offset), u16(length), text(this.path)];
  }

  /** Keeps the next block, and gives the file's size. */
  private take(results: FieldReader, asked: number): number {
    const fileSize = results.u32();
    const block = results.rest();
    this.fileSize ??= fileSize;
    this.end = Math.max(this.start, Math.min(this.end, this.fileSize));
    if (fileSize !== this.fileSize || block.length !== Math.min(asked, this.end - this.position)) {
      throw new Problem('link/file-changed', { path: this.path });
    }
    this.blocks.push(block);
    this.position += block.length;
    this.options.onProgress?.(this.position - this.start, this.end - this.start);
    return fileSize;
  }
}
