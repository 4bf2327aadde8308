import type { Card } from '../card/card.ts';
import { forwardCard } from '../card/forward-card.ts';
import type { JobOptions } from '../support/job.ts';

/** `card` until `closed` aborts. Then work under way stops, and every later call is refused. */
export function closableCard(card: Card, closed: AbortSignal): Card {
  const whileOpen = async <T>(call: () => Promise<T>): Promise<T> => {
    closed.throwIfAborted();
    return call();
  };
  /** Any other options pass through. */
  const stoppable = (options?: JobOptions) => ({
    ...options,
    signal: options?.signal ? AbortSignal.any([options.signal, closed]) : closed,
  });
  return {
    ...forwardCard(card),
    list: (folder, options) => whileOpen(() => card.list(folder, stoppable(options))),
    stat: (path) => whileOpen(() => card.stat(path)),
    read: (path, options) => whileOpen(() => card.read(path, stoppable(options))),
    write: (path, bytes, options) => whileOpen(() => card.write(path, bytes, stoppable(options))),
    rename: (from, to, options) => whileOpen(() => card.rename(from, to, stoppable(options))),
    remove: (path, options) => whileOpen(() => card.remove(path, options)),
    makeFolder: (path) => whileOpen(() => card.makeFolder(path)),
    space: () => whileOpen(() => card.space()),
  };
}
