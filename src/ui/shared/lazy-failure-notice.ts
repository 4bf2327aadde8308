import { until } from 'lit/directives/until.js';
import { explainNotLoaded } from '../messages/not-loaded.ts';
import { loadPart } from './load-part.ts';
import { failureNotice } from './notice.ts';

/** For the first screen, which would be too large with the wording of every problem in it. */
export function lazyFailureNotice(error: unknown, actions?: unknown): unknown {
  const explanation = loadPart(import('../messages/explain.ts')).then(
    ({ explain }) => explain(error),
    explainNotLoaded,
  );
  return until(explanation.then((words) => failureNotice(words, actions)));
}
