import type { JobOptions } from '../../support/job.ts';
import type { PlannedFile } from './plan-writes.ts';

/** Counts bytes. A file that has yet to be made is taken to be like those before it. */
export class BatchProgress {
  private begun = { files: 0, bytes: 0 };
  private waiting = { unsized: 0, bytes: 0 };

  constructor(
    files: readonly PlannedFile[],
    private readonly job: JobOptions,
  ) {
    for (const file of files) this.countWaiting(file, 1);
  }

  begin(file: PlannedFile, size: number): JobOptions {
    const start = this.begun.bytes;
    this.begun = { files: this.begun.files + 1, bytes: start + size };
    this.countWaiting(file, -1);
    const guessed = Math.round((this.waiting.unsized * this.begun.bytes) / this.begun.files);
    const total = this.begun.bytes + this.waiting.bytes + guessed;
    const { signal, onProgress } = this.job;
    return {
      signal,
      onProgress: (done, whole) => onProgress?.(start + (whole && (size * done) / whole), total),
    };
  }

  private countWaiting({ source: { size } }: PlannedFile, sign: 1 | -1): void {
    if (size === undefined) this.waiting.unsized += sign;
    else this.waiting.bytes += sign * size;
  }
}
