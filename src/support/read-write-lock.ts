import { Mutex } from '../support/mutex.ts';

/** Runs tasks in the order given. Readers may overlap each other, but nothing overlaps a writer. */
export class ReadWriteLock {
  private readonly gate = new Mutex();
  private readonly readers = new Set<Promise<unknown>>();

  async read<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const enter = () => {
      const reading = task().finally(() => this.readers.delete(reading));
      this.readers.add(reading);
      // Wrapped, so that the gate opens again without waiting for it.
      return Promise.resolve({ reading });
    };
    return (await this.gate.run(enter, signal)).reading;
  }

  write<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.gate.run(() => Promise.allSettled(this.readers).then(task), signal);
  }
}
