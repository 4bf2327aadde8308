import type { JobOptions } from '../support/job.ts';

export function totalSize(files: readonly { size?: number }[]): number {
  return files.reduce((total, { size = 0 }) => total + size, 0);
}

/** Reports several steps as one job of `total` bytes. Call the result as each step begins. */
export function inSteps(job: JobOptions, total: number): (size: number) => JobOptions {
  const { signal, onProgress } = job;
  let end = 0;
  return (size) => {
    signal?.throwIfAborted();
    const start = end;
    end += size;
    return {
      signal,
      onProgress: (done, whole) => onProgress?.(start + (whole && (size * done) / whole), total),
    };
  };
}
