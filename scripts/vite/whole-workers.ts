import type { Plugin } from 'vite';

/**
 * Builds each worker as one script. A chunk that it loaded later would import its entry, which
 * WebKit then runs a second time. What the source loads with `import()` still runs only when needed.
 */
export function wholeWorkers(): Plugin {
  return {
    name: 'whole-workers',
    config: () => ({ worker: { format: 'iife', rolldownOptions: { output: { strict: true } } } }),
  };
}
