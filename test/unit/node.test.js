// @vitest-environment node
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test('importing with no DOM adds no global and does not throw', async () => {
  const globals = Object.keys(globalThis);
  const { PVTimingFunction } = await import('pvview');
  expect(new PVTimingFunction('linear').evaluate(0.3)).toBe(0.3);
  expect(Object.keys(globalThis)).toEqual(globals);
});

test.for([
  ['19', '.'],
  ['18', 'test/react-18'],
])('React %s renders each component on the server, with no warning', ([version, folder]) => {
  const contents = `
    import { createElement as h, version } from 'react';
    import { renderToString } from 'react-dom/server';
    import { PVCarouselView, PVPagesView, PVTour, PVTourDots, PVTourItem } from ${JSON.stringify(resolve('src/react'))};
    console.log(version, renderToString(h('main', null,
      h(PVTour, { transitions: [{ title: [] }] }, h(PVTourItem, { name: 'title' }, 'Welcome'), h(PVTourDots)),
      h(PVPagesView, { maxPageIndex: 0 }, h('section', null, 'First')),
      h(PVCarouselView, { numberOfPages: 3, renderPage: String, id: 'Cards' }),
    )));`;
  const options = {
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    packages: 'external',
    format: 'cjs',
    write: false,
  };
  const input = buildSync(options).outputFiles[0].text;
  const { stdout, stderr } = spawnSync(process.execPath, { input, cwd: folder, encoding: 'utf8' });
  expect([stdout, stderr]).toEqual([expect.stringMatching(`^${version}\\..*Welcome.*First.*Cards`), '']);
});
