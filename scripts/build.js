// Builds dist/: an ES module for each entry, their declarations, and one file for a plain <script> tag, and the stylesheet.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).filter((entry) => entry.default?.endsWith('.js'));
const shared = { bundle: true, sourcemap: true, target: 'es2022', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });
await build({
  ...shared,
  entryPoints: entries.map((entry) => entry.default.replace('dist', 'src').replace(/js$/, 'ts')),
  outdir: 'dist',
  format: 'esm',
  packages: 'external',
  // The entries share chunks, and so one layer for each element.
  splitting: true,
  chunkNames: 'chunks/[hash]',
});
await build({ ...shared, entryPoints: ['src/global.ts'], outfile: 'dist/pvview.global.js', minify: true });
await build({ entryPoints: ['src/pages.css'], outfile: 'dist/pages.css', minify: true, logLevel: 'warning' });

execSync('tsc --project scripts/tsconfig.build.json', { stdio: 'inherit' });
const reachable = new Set(entries.map(({ types }) => join(types)));
for (const file of reachable) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g)) {
    reachable.add(join(dirname(file), `${path}.d.ts`));
  }
}
for (const name of readdirSync('dist', { recursive: true })) {
  if (name.endsWith('.d.ts') && !reachable.has(join('dist', name))) rmSync(join('dist', name));
}
// TypeScript checks even an import that only has side effects.
writeFileSync('dist/pages.css.d.ts', 'export {};\n');
