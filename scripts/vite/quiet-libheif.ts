import type { Plugin } from 'vite';

const EMPTY = '\0no-node-module';

/** libheif-js asks for these modules only when it runs in Node, but Vite warns about each. */
export function quietLibheif(): Plugin {
  const withoutNode: Plugin = {
    name: 'quiet-libheif',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(fs|path|crypto)$/ },
      handler: (_, importer) => (importer?.includes('/libheif-js/') ? EMPTY : null),
    },
    load: { filter: { id: /no-node-module$/ }, handler: () => 'export {};' },
  };
  return { ...withoutNode, config: () => ({ worker: { plugins: () => [withoutNode] } }) };
}
