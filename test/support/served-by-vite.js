import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { createServer } from 'vite';
import { SHARED_DATA } from './shared-folder.js';

const { webAssembly } = await tsImport('../../scripts/vite/webassembly.ts', import.meta.url);

const VITE_PATHS = /^\/(src|test|firmware|node_modules|@vite|@id|@fs)\//;

/** Test runner settings that let Vite serve the modules, so tests load what the app loads. */
export async function servedByVite() {
  const vite = await createServer({
    configFile: false,
    plugins: [webAssembly()],
    appType: 'custom',
    logLevel: 'warn',
    cacheDir: 'node_modules/.vite-test',
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
    optimizeDeps: { entries: ['src/**/*.ts', 'test/**/*.test.js'] },
  });

  const modules = (context, next) => {
    if (!VITE_PATHS.test(context.path) || context.path.includes('/@web/')) return next();
    return new Promise((resolve) => {
      context.res.once('close', resolve);
      context.respond = false;
      vite.middlewares(context.req, context.res, () => context.res.writeHead(404).end());
    });
  };

  return {
    middleware: [sharedData, modules],
    plugins: [{ name: 'vite', serverStop: () => vite.close() }],
  };
}

/** Serves /shared-data/…: a file's bytes, a folder's names, or 204 where there is nothing. */
function sharedData(context, next) {
  const [, name] = /^\/shared-data\/(.*)/.exec(context.path) ?? [];
  if (name === undefined) return next();
  const path = join(SHARED_DATA, join('/', decodeURIComponent(name)));
  if (!existsSync(path)) context.status = 204;
  else context.body = statSync(path).isDirectory() ? readdirSync(path) : readFileSync(path);
}
