// Builds dist/: an ES module for each entry, their declarations, CommonJS twins of both, one file for a plain <script>
// tag, and the stylesheet.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { writeCommonJs } from './commonjs.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports)
  .map((entry) => entry.default)
  .filter((entry) => entry?.default.endsWith('.js'));
const shared = { bundle: true, sourcemap: true, target: 'es2022', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  ...shared,
  metafile: true,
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
// `#private` makes a class's type match only itself. It would not match what Vue's `ref` maps it to, nor its CommonJS twin.
for (const file of reachable)
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^ *#private;\r?\n/gm, ''));
// TypeScript checks even an import that only has side effects.
writeFileSync('dist/pages.css.d.ts', 'export {};\n');

const modules = Object.keys(metafile.outputs).filter((file) => file.endsWith('.js'));
await writeCommonJs(modules, [...reachable, 'dist/pages.css.d.ts']);
// Jest would parse the stylesheet as script. Bundlers and Node take the `module` or `module-sync` condition instead.
writeFileSync('dist/pages.css.cjs', '// Stands in for pages.css in test runners.\n');
