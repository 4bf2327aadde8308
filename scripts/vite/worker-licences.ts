import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^(?!\0).*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;
/** The service worker is built after the list is written, so its package is named here. */
const IN_SERVICE_WORKER = 'workbox-precaching';

/** What a licence asks for beyond its text. */
const NOTES: Record<string, (folder: string, version: string) => string> = {
  'libheif-js': libheifNote,
  mediabunny: (_, version) =>
    `It is used unchanged. Its source: https://github.com/Vanilagy/mediabunny (version ${version})`,
};

/** Vite's list of licences covers only the page's bundle. This adds the packages in workers. */
export function workerLicences(fileName: string): Plugin {
  const folders = new Set(withDependencies(IN_SERVICE_WORKER));
  const collector: Plugin = {
    name: 'collect-worker-packages',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((file) =>
        'moduleIds' in file ? file.moduleIds : [],
      );
      for (const folder of ids.flatMap((id) => PACKAGE_FOLDER.exec(id) ?? [])) folders.add(folder);
    },
  };
  return {
    name: 'worker-licences',
    apply: 'build',
    config: () => ({ worker: { plugins: () => [collector] } }),
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const file = bundle[fileName];
        if (file?.type !== 'asset') return this.error(`The build has no ${fileName}.`);
        const listed = String(file.source);
        const entries = [...folders].sort().map(entryFor);
        const added = entries.filter((entry) => !listed.includes(entry.split('\n')[0]!));
        file.source = [listed, ...added].join('\n');
      },
    },
  };
}

function withDependencies(name: string): string[] {
  const manifest = fileURLToPath(import.meta.resolve(`${name}/package.json`));
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    dependencies?: object;
  };
  return [dirname(manifest), ...Object.keys(dependencies).flatMap(withDependencies)];
}

function entryFor(folder: string): string {
  const read = (name: string) => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json')) as Record<string, string>;
  const licenceFile = readdirSync(folder).find((each) => /^(licen[cs]e|copying)/i.test(each));
  const parts = [
    `## ${name!} - ${version!} (${license!})`,
    NOTES[name!]?.(folder, version!),
    licenceFile && read(licenceFile),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function libheifNote(folder: string, version: string): string {
  const { libheif, libde265 } = versionsWithin(join(folder, 'libheif-wasm'));
  return [
    `It contains libheif ${libheif} and libde265 ${libde265} (Dirk Farin and others, LGPL-3.0-or-later),`,
    'which read HEIC. They are used unchanged: assets/libheif-*.js and assets/libheif-*.wasm are the',
    "package's libheif-wasm/libheif.js and libheif-wasm/libheif.wasm. To use another version, copy its",
    'two files over these, keeping our names, or install it as libheif-js and build RD Studio again.',
    "A browser that has the old files keeps them until you delete the site's Cache Storage. Their source:",
    '',
    `- https://github.com/catdad-experiments/libheif-js (version ${version})`,
    `- https://github.com/strukturag/libheif (version ${libheif})`,
    `- https://github.com/strukturag/libde265 (version ${libde265})`,
    '',
    // Unlike the package's own licence file, this one has the GPL, on which the LGPL builds.
    readFileSync(join(folder, 'libheif-wasm/LICENSE'), 'utf8'),
  ].join('\n');
}

/** The package does not state libde265's version, so the libraries themselves are asked. */
function versionsWithin(folder: string) {
  const create = createRequire(import.meta.url)(join(folder, 'libheif.js')) as (
    options: object,
  ) => {
    HEAPU8: Uint8Array;
    _heif_get_version(): number;
    _de265_get_version(): number;
  };
  const library = create({ wasmBinary: readFileSync(join(folder, 'libheif.wasm')) });
  const textAt = (start: number) =>
    String.fromCharCode(...library.HEAPU8.subarray(start, library.HEAPU8.indexOf(0, start)));
  return {
    libheif: textAt(library._heif_get_version()),
    libde265: textAt(library._de265_get_version()),
  };
}
