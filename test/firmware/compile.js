import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const run = promisify(execFile);

const HERE = fileURLToPath(new URL('.', import.meta.url));
const BUILD = join(HERE, '../../build/firmware');
export const LIBRARY = join(HERE, '../../firmware/RdLink');
export const SOURCE = join(LIBRARY, 'src');
export const STRICT_CPP11 = ['-std=c++11', '-Wall', '-Wextra', '-Wpedantic', '-Werror'];
export const SANITIZERS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];

/** The files at any depth below `folder` whose names match. */
export function filesIn(folder, pattern = /\.cpp$/) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}

export const CORE_FILES = filesIn(join(SOURCE, 'core'));

export function allCppFiles() {
  return [LIBRARY, HERE].flatMap((folder) => filesIn(folder, /\.(cpp|h|ino)$/));
}

const builds = new Map();

/** Compiles `sources` as one unit, unless nothing has changed, and gives the output's path. */
export function compile(name, sources, flags) {
  if (!builds.has(name)) builds.set(name, compileUnlessCached(name, sources, flags));
  return builds.get(name);
}

async function compileUnlessCached(name, sources, flags) {
  const hash = createHash('sha256').update(JSON.stringify([sources, flags]));
  for (const file of allCppFiles()) hash.update(readFileSync(file));
  const output = join(BUILD, `${name}-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(output)) return output;

  // Another test process may be building the same thing.
  const partial = `${output}.${process.pid}`;
  await mkdir(BUILD, { recursive: true });
  await writeFile(`${partial}.cpp`, sources.map((file) => `#include "${file}"\n`).join(''));
  try {
    await run('clang++', [...STRICT_CPP11, `${partial}.cpp`, ...flags, '-o', partial]);
  } finally {
    await rm(`${partial}.cpp`);
  }
  await rename(partial, output);
  return output;
}
