import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '../support/expect.js';
import { closeApps, connectDemo, openApp } from './support/app.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

async function run(cwd, command, ...words) {
  return (await promisify(execFile)(command, words, { cwd })).stdout.trim();
}

describe('the rd-studio command', function () {
  this.timeout(600_000);
  const servers = [];
  let scratch;
  let source;

  // A repository of the files as they stand, with nothing installed or built.
  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'rd-install-'));
    source = join(scratch, 'source');
    const files = await run(
      '.',
      'git',
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    );
    for (const file of files.split('\0').filter(Boolean)) cpSync(file, join(source, file));
    const git = (...words) =>
      run(source, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...words);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '--message', 'Test');
  });

  afterEach(async () => {
    for (const server of servers.splice(0)) server.kill();
    await closeApps();
  });
  after(() => rmSync(scratch, { recursive: true }));

  async function serve(command) {
    const server = spawn(command, ['--port', '0'], { cwd: scratch });
    servers.push(server);
    const [line] = await once(server.stdout, 'data');
    return new URL(/http:\/\/localhost:\d+\//.exec(line)[0]);
  }

  async function expectWorkingApp(command) {
    expect(await run(scratch, command, '--version')).to.equal(version);
    expect(await run(scratch, command, '--help')).to.include('--port');
    const { page } = await openApp({ url: (await serve(command)).href });
    await connectDemo(page);
  }

  it('serves the app when installed from a git URL', async () => {
    const url = `git+file://${source}`;
    await run(
      scratch,
      'npm',
      'install',
      '--prefer-offline',
      '--global',
      '--prefix',
      join(scratch, 'global'),
      url,
    );
    await expectWorkingApp(join(scratch, 'global/bin/rd-studio'));
  });

  it('serves the app when installed from the tarball of a clone', async () => {
    // The test above has installed the packages from nothing, so this one borrows ours.
    symlinkSync(join(process.cwd(), 'node_modules'), join(source, 'node_modules'), 'junction');
    utimesSync(join(source, 'package-lock.json'), 0, 0);
    await run(source, 'npm', 'pack', '--prefer-offline');
    const tarball = join(source, `rd-studio-${version}.tgz`);
    await run(scratch, 'npm', 'install', '--prefix', 'project', tarball);
    await expectWorkingApp(join(scratch, 'project/node_modules/.bin/rd-studio'));
  });

  it('explains a bad option and a port in use', async () => {
    const { port } = await serve(join(process.cwd(), 'bin/rd-studio.js'));
    const failing = (...words) => expect(run('.', 'bin/rd-studio.js', ...words)).to.be;
    await failing('--port', port).rejectedWith('is in use');
    await failing('--port', 'eighty').rejectedWith('is not a port');
    await failing('--prot').rejectedWith('rd-studio --help');
  });

  it('serves nothing outside the app', async () => {
    const { port } = await serve(join(process.cwd(), 'bin/rd-studio.js'));
    for (const path of ['/../package.json', '/..%2fpackage.json', '/..%5cpackage.json', '/%']) {
      const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
      expect(response.resume().statusCode, path).to.equal(404);
    }
  });
});
