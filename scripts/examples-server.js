import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const examples = fileURLToPath(new URL('../examples', import.meta.url));
const host = '127.0.0.1';

/**
 * Serves examples/ on loopback. Each `main.ts` is served as `main.js`, rebuilt in memory when a source changes.
 * A busy `port` gives way to a free one.
 */
export async function serveExamples(port = 0) {
  const mains = readdirSync(examples, { recursive: true }).filter((path) =>
    /(^|[\\/])main\.tsx?$/.test(path),
  );
  const build = await context({
    entryPoints: [
      ...mains.map((path) => ({ in: join(examples, path), out: path.replace(/\.tsx?$/, '') })),
      { in: join(examples, '../src/pages.css'), out: 'markup/pages' },
      { in: join(examples, '../src/global.ts'), out: 'script-tag/pvview.global' },
    ],
    outdir: examples,
    write: false,
    bundle: true,
    format: 'iife',
    sourcemap: true,
    logLevel: 'warning',
  });
  const listen = (on) => build.serve({ host, port: on, servedir: examples });
  const server = await listen(port).catch(() => listen(0));
  return { url: `http://${host}:${server.port}/`, close: () => build.dispose() };
}
