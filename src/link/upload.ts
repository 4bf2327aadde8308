import { sameBytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { BlockSize } from './block-size.ts';
import { Download, FIRST_BLOCK_BYTES } from './download.ts';
import type { Peer } from './greeting.ts';
import { StatusError } from './link-errors.ts';
import { Pipeline, type PipelinedRequest } from './pipeline.ts';
import { Command } from './protocol/codes.ts';
import { text, u32, type FieldReader } from './protocol/fields.ts';
import { Lz4Compressor } from './protocol/lz4-compressor.ts';

/** Of the progress shown. The rest stands for the display reading the file back. */
const SENDING_SHARE = 0.7;
const SAMPLE_BYTES = FIRST_BLOCK_BYTES;

/** The steps of writing a file, within one session. */
export class Upload {
  constructor(
    private readonly peer: Peer,
    private readonly path: string,
    private readonly file: Uint8Array,
    private readonly crc: number,
    private readonly options: JobOptions,
  ) {}

  /** Whether the card has this very file already. */
  async isOnCard(signal?: AbortSignal): Promise<boolean> {
    const { peer, path, file } = this;
    try {
      // A sample tells most files apart without the display reading all of one.
      const offset = Math.max(0, (file.length - SAMPLE_BYTES) >> 1);
      const sample = await new Download(peer, path, { offset, length: SAMPLE_BYTES, signal }).run();
      const expected = file.subarray(offset, offset + SAMPLE_BYTES);
      if (sample.fileSize !== file.length || !sameBytes(sample.bytes, expected)) return false;
      if (file.length <= SAMPLE_BYTES) return true;
      const results = await peer.session.request(Command.checksum, [text(path)], { signal });
      return results.u32() === file.length && results.u32() === this.crc;
    } catch (error) {
      // A file that is missing or unreadable may still be written.
      if (error instanceof StatusError) return false;
      throw error;
    }
  }

  /** Sends what the display does not have yet. */
  async send(): Promise<void> {
    const { session, window, maxWrite } = this.peer;
    const { signal } = this.options;
    const size = new BlockSize(maxWrite);
    let received = await this.begin(signal);
    while (!(await new Pipeline(session, window, this.steps(received, size)).run(signal))) {
      received = await this.begin(signal);
      size.lostAt(received);
    }
  }

  /** Has the display read the file back, and put it in place. */
  async commit(): Promise<void> {
    const { signal } = this.options;
    const onProgress = (checked: number) => this.report(this.file.length, checked);
    try {
      await this.peer.session.request(Command.commit, [], { signal, onProgress });
    } catch (error) {
      if (!signal?.aborted || !(await this.wasCommitted())) throw error;
    }
  }

  /** Frees the display's room. Nothing depends on it, since the next upload does so too. */
  discard(): void {
    this.peer.session.request(Command.cancel).catch(() => {});
  }

  /** Opens or resumes the upload, and gives the number of bytes that the display has. */
  private async begin(signal?: AbortSignal): Promise<number> {
    const args = [u32(this.file.length), u32(this.crc), text(this.path)];
    return (await this.peer.session.request(Command.begin, args, { signal })).u32();
  }

  private *steps(from: number, size: BlockSize): Generator<PipelinedRequest> {
    const compressor = new Lz4Compressor(this.file, this.peer.history);
    this.report(from);
    for (let offset = from; offset < this.file.length;) {
      const end = Math.min(offset + size.bytes, this.file.length);
      const body = compressor.encode(offset, end);
      const accept = (results: FieldReader) => {
        if (results.u32() !== end) return false;
        size.succeeded();
        this.report(end);
        return true;
      };
      yield { command: Command.write, args: [u32(offset), ...body], accept };
      offset = end;
    }
  }

  /** A cancel may come just too late, and must not then be reported as having worked. */
  private async wasCommitted(): Promise<boolean> {
    try {
      const stillPending = this.file.length > 0 && (await this.begin()) === this.file.length;
      this.discard();
      return !stillPending && (await this.isOnCard());
    } catch {
      return false;
    }
  }

  private report(sent: number, checked = 0): void {
    const done = Math.floor(sent * SENDING_SHARE + checked * (1 - SENDING_SHARE));
    this.options.onProgress?.(done, this.file.length);
  }
}
