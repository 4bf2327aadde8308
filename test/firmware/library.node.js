import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from '../support/expect.js';
import { allCppFiles, compile, CORE_FILES, LIBRARY, run, SOURCE, STRICT_CPP11 } from './compile.js';
import { coreFlags } from './host-display.js';
import { CORES } from './workbench.js';

const FREESTANDING = fileURLToPath(new URL('freestanding', import.meta.url));
const CORTEX_M0_PLUS = ['--target=thumbv6m-none-eabi', '-mcpu=cortex-m0plus', '-Os', '-c'];
const BARE = ['-ffreestanding', '-nostdlibinc', '-fno-exceptions', '-fno-rtti'];

/** The Pico's heap, in bytes: see "Cost" in docs/firmware.md. */
const FREE_WITHOUT_RDLINK = 94_248;
const NEEDED_BY_WEB_PAGE = 82_000;
const TAKEN_OUTSIDE_CORE = 2000;
const CORE_RAM = FREE_WITHOUT_RDLINK - NEEDED_BY_WEB_PAGE - TAKEN_OUTSIDE_CORE;

const read = (path) => readFileSync(join(LIBRARY, path), 'utf8');

/** Adds up the sections of a 32-bit ELF file that take room on the chip. */
function sizesOf(elf) {
  const [WRITABLE, ALLOCATED] = [1, 2];
  const sizes = { flash: 0, ram: 0 };
  for (let index = 0; index < elf.readUInt16LE(48); index++) {
    const header = elf.readUInt32LE(32) + index * elf.readUInt16LE(46);
    const flags = elf.readUInt32LE(header + 8);
    if (flags & ALLOCATED)
      sizes[flags & WRITABLE ? 'ram' : 'flash'] += elf.readUInt32LE(header + 20);
  }
  return sizes;
}

describe('RdLink as a library', () => {
  it('has a core that compiles for a bare Cortex-M0+, and leaves the Pico 82 KB of heap', async () => {
    const object = await compile(
      'cortex-m0plus',
      [...CORE_FILES, join(FREESTANDING, 'instance.cpp')],
      [...CORTEX_M0_PLUS, ...BARE, '-Wframe-larger-than=800', `-I${FREESTANDING}`, `-I${SOURCE}`],
    );
    const { flash, ram } = sizesOf(readFileSync(object));
    console.log(`      flash: ${flash} bytes, RAM: ${ram} bytes`);
    expect(ram).to.be.within(4000, CORE_RAM);
  });

  it('compiles file by file, as Arduino does it', async () => {
    const flags = [...STRICT_CPP11, '-fsyntax-only', '-Wshadow'];
    await run('clang++', [...flags, ...CORE_FILES]);
  });

  for (const binding of CORES) {
    it(`has an example that compiles for ${binding}`, async () => {
      const example = join(LIBRARY, 'examples/Minimal/Minimal.ino');
      const flags = [...STRICT_CPP11, '-fsyntax-only', ...coreFlags(binding)];
      await run('clang++', [...flags, '-x', 'c++', example]);
    });
  }

  it('states one version everywhere', () => {
    const { version } = JSON.parse(read('library.json'));
    expect(read('library.properties')).to.include(`\nversion=${version}\n`);
    expect(read('src/core/link/protocol.h')).to.include(`kLibraryVersion[] = "${version}"`);
  });

  it('is formatted by clang-format', async () => {
    const style = `--style=file:${join(LIBRARY, '../.clang-format')}`;
    await run('clang-format', [style, '--dry-run', '--Werror', ...allCppFiles()]);
  });
});
