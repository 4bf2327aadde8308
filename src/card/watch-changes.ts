import type { Card } from './card.ts';
import { forwardCard } from './forward-card.ts';
import { foldCase, parentOf } from './path.ts';

/** `card`, telling `onChange` of each path that it has written, moved or removed. */
export function watchChanges(card: Card, onChange: (path: string) => void): Card {
  const noting = async (change: Promise<void>, ...paths: string[]) => {
    await change;
    paths.forEach(onChange);
  };
  return {
    ...forwardCard(card),
    write: (path, bytes, options) => noting(card.write(path, bytes, options), path),
    rename: (from, to, options) => noting(card.rename(from, to, options), from, to),
    remove: (path, options) => noting(card.remove(path, options), path),
  };
}

/** `card`, with its `changeCountAt`. */
export function countChanges(card: Card): Card {
  const counts = new Map<string, number>();
  const countOf = (path: string) => counts.get(foldCase(path)) ?? 0;
  const changeCountAt = (path: string): number =>
    path === '/' ? 0 : countOf(path) + changeCountAt(parentOf(path));
  const onChange = (path: string) => counts.set(foldCase(path), countOf(path) + 1);
  return { ...watchChanges(card, onChange), changeCountAt };
}
