// Builds the manual and the examples as static files. Every link is relative, so a host can serve them from any path.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import { examples, examplesBuild } from '../examples-build.js';
import { htmlPathOf, renderPage } from './page.js';

export async function buildSite(folder) {
  const write = (path, contents) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  };

  // The sources go along, for the source viewer.
  cpSync(examples, join(folder, 'examples'), { recursive: true });
  const { outputFiles } = await build({ ...examplesBuild(), minify: true, write: false });
  for (const { path, contents } of outputFiles) write(join('examples', relative(examples, path)), contents);

  const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
  for (const path of ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)])
    write(htmlPathOf(path), renderPage(path, readFileSync(path, 'utf8')));
  cpSync('docs/images', join(folder, 'docs/images'), { recursive: true });
  cpSync('LICENSE', join(folder, 'LICENSE.txt'));
  await build({
    entryPoints: ['scripts/site/manual.js', 'scripts/site/manual.css'],
    outdir: folder,
    bundle: true,
    minify: true,
  });
}
