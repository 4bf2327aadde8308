import { createHash } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Plugin } from 'vite';

/** Named apart, to keep out its types: they would redeclare globals such as `Array` for all our code. */
const COMPILER = 'assemblyscript/asc';

interface Compiler {
  compileString: (
    source: string,
    options: object,
  ) => Promise<{ binary: Uint8Array | null; stderr: { toString(): string } }>;
}

const SUFFIX = /\?wasm$/;
const OPTIONS = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'] };
const CACHE = new URL('../../node_modules/.cache/webassembly/', import.meta.url);

/**
 * Compiles an AssemblyScript file that is imported with `?wasm`, and gives its bytes. They are part
 * of the script, so there is nothing more to fetch or to keep for use offline.
 */
export function webAssembly(): Plugin {
  const compiler: Plugin = {
    name: 'webassembly',
    enforce: 'pre',
    load: {
      filter: { id: SUFFIX },
      async handler(id) {
        const path = id.replace(SUFFIX, '');
        this.addWatchFile(path);
        const binary = await compile(await readFile(path, 'utf8'));
        return `export default new Uint8Array([${binary.join()}]);`;
      },
    },
  };
  return { ...compiler, config: () => ({ worker: { plugins: () => [compiler] } }) };
}

/** The compiler takes seconds to start, so what it makes is kept. */
async function compile(source: string): Promise<Uint8Array> {
  const manifest: unknown = createRequire(import.meta.url)('assemblyscript/package.json');
  const key = createHash('sha256').update(JSON.stringify([source, OPTIONS, manifest]));
  const file = new URL(key.digest('hex'), CACHE);
  const kept = await readFile(file).catch(() => undefined);
  if (kept && WebAssembly.validate(kept)) return kept;

  const { compileString } = (await import(COMPILER)) as Compiler;
  const { binary, stderr } = await compileString(source, OPTIONS);
  if (!binary) throw new Error(stderr.toString());
  await mkdir(CACHE, { recursive: true });
  await writeFile(file, binary);
  return binary;
}
