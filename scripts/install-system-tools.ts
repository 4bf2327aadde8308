// Installs what the tests need beyond npm packages, or says how to get it.
// With --slow, that includes what only the slow tests need.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { findChrome, findFirefox, findLibrary, findProgram, findWebKit } from './find-program.ts';

interface Tool {
  purpose: string;
  debian: string[];
  isPresent: () => boolean;
}

const has = (program: string) => () => findProgram(program) !== undefined;

function hasClangRuntime(): boolean {
  const clang = findProgram('clang++');
  if (!clang) return false;
  const folder = execFileSync(clang, ['-print-runtime-dir'], { encoding: 'utf8' }).trim();
  return existsSync(folder) && readdirSync(folder).some((name) => name.includes('fuzzer'));
}

const TOOLS: Tool[] = [
  {
    purpose: 'Chrome or Chromium (or set CHROME_PATH)',
    debian: ['chromium', 'fonts-dejavu-core'],
    isPresent: () => findChrome() !== undefined,
  },
  { purpose: 'git, to test installing from it', debian: ['git'], isPresent: has('git') },
  { purpose: 'socat, for a virtual serial port', debian: ['socat'], isPresent: has('socat') },
  {
    purpose: 'umockdev, to show that port to the browser (Linux only)',
    debian: ['umockdev'],
    isPresent: has('umockdev-run'),
  },
  { purpose: 'OpenSSL, for an https test site', debian: ['openssl'], isPresent: has('openssl') },
  { purpose: 'unzip, to unpack our zips', debian: ['unzip'], isPresent: has('unzip') },
  { purpose: 'GCC, to run C and C++', debian: ['g++'], isPresent: has('g++') },
  {
    purpose: 'Clang with its sanitizers and libFuzzer, to build RdLink',
    debian: ['clang', 'libclang-rt-dev'],
    isPresent: hasClangRuntime,
  },
  {
    purpose: 'clang-format, to check the C++',
    debian: ['clang-format'],
    isPresent: has('clang-format'),
  },
  {
    purpose: 'mbedTLS and BearSSL, which RdLink uses on the two chips',
    debian: ['libmbedtls-dev', 'libbearssl-dev'],
    isPresent: () => ['mbedtls', 'bearssl'].every((name) => existsSync(`/usr/include/${name}`)),
  },
  { purpose: 'dosfstools, for card images', debian: ['dosfstools'], isPresent: has('mkfs.vfat') },
  { purpose: 'mtools, to read card images', debian: ['mtools'], isPresent: has('mcopy') },
  {
    purpose: 'tzdata, to check time zones',
    debian: ['tzdata'],
    isPresent: () => existsSync('/usr/share/zoneinfo/tzdata.zi'),
  },
];

const SLOW_TOOLS: Tool[] = [
  { purpose: 'Firefox', debian: ['firefox-esr'], isPresent: () => findFirefox() !== undefined },
  {
    purpose: 'WebKitGTK, which stands in for Safari (Linux only)',
    debian: ['libwebkit2gtk-4.1-0'],
    isPresent: () => findWebKit() !== undefined,
  },
  {
    purpose: 'GStreamer and FFmpeg plug-ins, with which those two decode H.264',
    debian: ['gstreamer1.0-libav', 'gstreamer1.0-plugins-bad'],
    isPresent: () =>
      ['libav', 'videoparsersbad'].every((name) => findLibrary(`gstreamer-1.0/libgst${name}.so`)),
  },
  { purpose: 'Xvfb, a screen for WebKitGTK', debian: ['xvfb'], isPresent: has('Xvfb') },
];

function aptGet(...words: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  execFileSync('apt-get', ['-qq', ...words], { env, stdio: ['ignore', 'ignore', 'inherit'] });
}

const needed = process.argv.includes('--slow') ? [...TOOLS, ...SLOW_TOOLS] : TOOLS;
const missing = needed.filter(({ isPresent }) => !isPresent());
const packages = missing.flatMap(({ debian }) => debian);

if (missing.length > 0 && process.getuid?.() === 0 && findProgram('apt-get')) {
  console.log(`Installing ${packages.join(', ')}…`);
  aptGet('update');
  aptGet('install', '--yes', '--no-install-recommends', ...packages);
} else if (missing.length > 0) {
  console.error(`The tests need:\n${missing.map(({ purpose }) => `  - ${purpose}`).join('\n')}`);
  console.error(`\nOn Debian or Ubuntu: sudo apt-get install ${packages.join(' ')}`);
  console.error('On macOS or Windows, use a Debian container or WSL for the whole suite.');
  console.error('`npm run check` and `npm run test:browser` need only Chrome.');
  process.exitCode = 1;
}
