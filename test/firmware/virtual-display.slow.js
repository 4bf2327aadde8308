import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { utf8 } from '../../src/support/bytes.ts';
import { useVirtualDisplays } from '../link/support/virtual-bench.js';
import { eventually, expect } from '../support/expect.js';
import { useWorkbench } from './workbench.js';

const SCRIPT = fileURLToPath(new URL('run-virtual-display.js', import.meta.url));

describe('npm run virtual-display', () => {
  const { connect } = useVirtualDisplays();
  const children = [];
  afterEach(() => children.splice(0).forEach((child) => child.kill()));
  const { makeCard } = useWorkbench();

  /** As npm does it, from the folder above the card. */
  function launch(card, ...words) {
    const env = { ...process.env, INIT_CWD: dirname(card) };
    const child = spawn(process.execPath, ['--import=tsx', SCRIPT, basename(card), ...words], {
      env,
    });
    const run = { child, said: '', exited: once(child, 'close').then(([code]) => code) };
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (run.said += text));
    children.push(child);
    return run;
  }

  async function pairingOf(run) {
    await eventually(() => expect(run.said).to.match(/#\/pair\?.*\n/), 300_000);
    return Object.fromEntries(new URLSearchParams(/#\/pair\?(.*)/.exec(run.said)[1]));
  }

  it('serves a folder at the link that it prints, and keeps its key', async () => {
    const folder = makeCard({ '/old.txt': 'old' });
    const first = launch(folder, '--port', '0');
    const pairing = await pairingOf(first);
    const { card, control } = await connect(pairing);
    expect(await card.read('/old.txt')).to.deep.equal(utf8('old'));
    await card.write('/new.txt', utf8('new'));
    expect(readFileSync(join(folder, 'new.txt'), 'utf8')).to.equal('new');
    expect((await control.status()).wifi.address).to.equal('127.0.0.1');

    const port = pairing.address.split(':')[1];
    const rival = launch(folder, '--port', port);
    expect(await rival.exited).to.equal(1);
    expect(rival.said).to.include('Is its port in use?');

    first.child.kill('SIGINT');
    expect(await first.exited).to.equal(0);
    expect(await pairingOf(launch(folder, '--port', port))).to.deep.equal(pairing);
  }).timeout(600_000);

  it('says what is wrong with its arguments', async () => {
    const card = makeCard();
    for (const [run, complaint] of [
      [launch(join(card, 'missing')), 'is no folder'],
      [launch(card, '--port', 'http'), 'is no port'],
      [launch(card, 'another'), 'Usage:'],
    ]) {
      expect(await run.exited).to.equal(1);
      expect(run.said).to.include(complaint);
    }
  });
});
