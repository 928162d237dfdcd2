import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const examples = fileURLToPath(new URL('../examples', import.meta.url));

/** esbuild's options for the examples: a `main.js` beside each `main.ts`, and the library's files that tags load. */
export function examplesBuild() {
  const mains = readdirSync(examples, { recursive: true }).filter((path) =>
    /(^|[\\/])main\.tsx?$/.test(path),
  );
  return {
    entryPoints: [
      ...mains.map((path) => ({ in: join(examples, path), out: path.replace(/\.tsx?$/, '') })),
      { in: join(examples, '../src/pages.css'), out: 'markup/pages' },
      { in: join(examples, '../src/global.ts'), out: 'script-tag/pvview.global' },
    ],
    outdir: examples,
    bundle: true,
    format: 'iife',
    // The source viewer finds an example's files in its map.
    sourcemap: true,
    logLevel: 'warning',
  };
}
