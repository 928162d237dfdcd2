// The installed package in a CommonJS app: under Jest and Vitest, in Node, in a bundler and in TypeScript.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { readSnippets } from '../../scripts/snippets.js';
import { useApp } from '../support/app.js';
import { run } from '../support/package.js';

const app = useApp({ type: 'commonjs' });
const entries = ['', '/gsap', '/react', '/scroll', '/carousel', '/collection'].map((path) => `pvview${path}`);
const read = (name) => readFileSync(join(app, name), 'utf8');
const write = (name, text) => writeFileSync(join(app, name), text);

beforeAll(() => {
  // What the app has not installed, it finds in the folder above.
  symlinkSync(resolve('node_modules'), join(app, '../node_modules'), 'junction');
  cpSync('test/package/app', app, { recursive: true });
});

function expectAllPassed(report, numberOfFiles) {
  const { testResults, numPassedTests, numTotalTests } = report;
  expect(testResults.map(({ status }) => status)).toEqual(Array(numberOfFiles).fill('passed'));
  expect(numPassedTests).toBe(numTotalTests);
}

test("Jest runs a user's tests and the docs' in jsdom, with no set-up and no open handle", () => {
  write('docs.spec.js', readSnippets().find(({ code }) => code.includes('@jest-environment')).code);
  const jest = resolve('node_modules/jest/bin/jest.js');
  const report = JSON.parse(run(`node "${jest}" --env=jsdom --detectOpenHandles --json`, app));
  expectAllPassed(report, 2);
  expect(report.openHandles).toEqual([]);
});

test('Vitest runs the same tests in jsdom, as ES modules', () => {
  const code = read('views.spec.js')
    .replace(
      /^const (.*) = require\((.*)\)/gm,
      (_, names, path) => `import ${names.replace(':', ' as')} from ${path}`,
    )
    .replace(/^require\((.*)\)/gm, 'import $1');
  // Testing Library advances fake timers only through a global of this name.
  write('vitest.mjs', `globalThis.jest = vi;\n${code}`);
  write(
    'vitest.config.mjs',
    "export default { test: { include: ['vitest.mjs'], environment: 'jsdom', globals: true } };",
  );
  expectAllPassed(JSON.parse(run(`npx vitest run --root "${app}" --reporter=json`)), 1);
});

test('the CommonJS files export what the ES modules do', () => {
  write(
    'names.cjs',
    `Promise.all(${JSON.stringify(entries)}.map(async (entry) => {
      const file = './node_modules/' + entry.replace('pvview', 'pvview/dist') + '/index.cjs';
      return [Object.keys(require(file)).sort(), Object.keys(await import(entry))];
    })).then((all) => console.log(JSON.stringify(all)));`,
  );
  for (const [required, imported] of JSON.parse(run('node names.cjs', app)))
    expect(required).toEqual(imported);
});

test("React's CommonJS entry is a strict client module", () => {
  const directives = read('node_modules/pvview/dist/react/index.cjs').split('\n', 2);
  expect(directives.sort()).toEqual(['"use client";', '"use strict";']);
});

test.runIf(process.features.require_module)(
  'Node gives import and require one copy, and resolves the real stylesheet',
  () => {
    write(
      'both.cjs',
      `import('pvview').then(({ layerOf }) => console.log(layerOf === require('pvview').layerOf, require.resolve('pvview/pages.css')));`,
    );
    expect(run('node both.cjs', app)).toMatch(/^true .*pages\.css\n$/);
  },
);

test('a bundler gives import and require one copy, and the real stylesheet', async () => {
  const { metafile } = await build({
    stdin: { contents: "import('pvview'); require('pvview'); require('pvview/pages.css');", resolveDir: app },
    bundle: true,
    metafile: true,
    write: false,
    outdir: app,
  });
  const files = Object.keys(metafile.inputs);
  expect(files.filter((file) => /\.(cjs|css)$/.test(file))).toEqual([expect.stringMatching(/pages\.css$/)]);
});

test("types hold in CommonJS, across the two formats, and through Vue's ref", () => {
  write(
    'made.cts',
    `import 'pvview/pages.css';
    import { PVPages } from 'pvview';
    export const pages = new PVPages(document.body);
    // @ts-expect-error
    pages.goTo('1');`,
  );
  write(
    'used.mts',
    `import { fadeIn, PVActionGroup, PVPageButtons, PVView, storyboard } from 'pvview';
    import { flowLayout, PVCollectionView, SpaceProvider } from 'pvview/collection';
    import { reactive, ref } from 'vue';
    import { pages } from './made.cjs';
    const state = reactive({ fade: fadeIn(), layout: flowLayout(), provider: new SpaceProvider({}) });
    const view = new PVView(ref(pages).value, { delegate: storyboard({ views: {}, transitions: [] }) });
    new PVPageButtons(ref(view).value, { next: document.body });
    new PVActionGroup({ actions: [state.fade] });
    new PVCollectionView(document.body, { provider: state.provider }).provider.layout = state.layout;`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    noUncheckedSideEffectImports: true,
    module: 'node16',
    types: [],
  };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['used.mts'] }));
  expect(run(`npx tsc --project "${app}"`)).toBe('');
});
