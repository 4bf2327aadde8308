import type { Plugin } from 'vite';
import { compileCatalogue, compilePseudoCatalogue } from '../translations/compile.ts';
import { readXliff } from '../translations/xliff.ts';

/** Lets the app import a catalogue, as `de.xlf`, and the pseudo-language, as `de.xlf?pseudo`. */
export function catalogues(): Plugin {
  return {
    name: 'catalogues',
    transform: {
      filter: { id: /\.xlf(\?|$)/ },
      handler(xml, id) {
        const compile = /[?&]pseudo/.test(id) ? compilePseudoCatalogue : compileCatalogue;
        return { code: compile(readXliff(xml)), moduleType: 'js' };
      },
    },
  };
}
