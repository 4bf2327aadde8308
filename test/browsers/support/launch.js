// Starts each browser on an address, with a new profile in `home`, and with a proxy for all that is
// not on this computer. Each gives a function that stops it.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome, findFirefox, findWebKit } from '../../../scripts/find-program.ts';

const FIREFOX_PREFERENCES = {
  // Its chooser would open every device of this computer.
  'dom.webserial.enabled': false,
  // No way round the proxy.
  'network.proxy.type': 1,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  // No errands of its own.
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.aboutwelcome.enabled': false,
  'browser.newtab.preload': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.update.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'telemetry.fog.test.localhost_port': -1,
  // A still disc leaves the processor to the test.
  'ui.prefersReducedMotion': 1,
};

export const LAUNCHERS = {
  async Chromium({ url, home, proxy }) {
    const words = [
      ...['--headless', '--no-sandbox', '--disable-gpu', '--disable-dev-shm-usage'],
      ...['--no-first-run', '--disable-background-networking', '--force-prefers-reduced-motion'],
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      `--proxy-server=${proxy.origin}`,
      `--user-data-dir=${home}`,
    ];
    return (await start(findChrome(), [...words, url], home)).stop;
  },

  async Firefox({ url, home, proxy }) {
    const preferences = { ...FIREFOX_PREFERENCES };
    for (const scheme of ['http', 'ssl']) {
      preferences[`network.proxy.${scheme}`] = proxy.hostname;
      preferences[`network.proxy.${scheme}_port`] = Number(proxy.port);
    }
    const lines = Object.entries(preferences).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(home, 'user.js'), lines.join(''));
    // Without this, a release ignores the address of its settings server.
    const env = { MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1', MOZ_CRASHREPORTER_DISABLE: '1' };
    const words = ['--headless', '--no-remote', '--profile', home, url];
    return (await start(findFirefox(), words, home, env)).stop;
  },

  /** WebKitGTK stands in for Safari. It has no headless mode, so it gets a screen in memory. */
  async WebKit({ url, home, proxy }) {
    const screenWords = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1024x768x24'];
    const screen = await start('Xvfb', screenWords, home);
    const [number] = await once(screen.output, 'data');
    // As in Firefox, this asks for reduced motion.
    const settings = join(home, '.config/gtk-3.0');
    mkdirSync(settings, { recursive: true });
    writeFileSync(join(settings, 'settings.ini'), '[Settings]\ngtk-enable-animations=false\n');
    const env = {
      DISPLAY: `:${Number(number)}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    const words = [`--proxy=${proxy.origin}`, '--ignore-host=127.0.0.1', url];
    const browser = await start(findWebKit(), words, home, env);
    browser.output.resume();
    return () => browser.stop().finally(screen.stop);
  },
};

/** In a process group of its own, so that its helpers end with it. It sees none of the desktop. */
async function start(program, words, home, variables) {
  const child = spawn(program, words, {
    env: { PATH: process.env.PATH, LANG: 'C.UTF-8', HOME: home, TMPDIR: home, ...variables },
    stdio: ['ignore', 'pipe', 'ignore'],
    detached: true,
  });
  await once(child, 'spawn');
  const ended = once(child, 'exit');
  const kill = () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGTERM');
  };
  process.once('exit', kill);
  return { output: child.stdout, stop: async () => (kill(), ended) };
}
