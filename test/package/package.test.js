// Installs the package outside the checkout, as a user would, and runs the README's code against it.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { bundleOf, tourImports } from '../support/bundle.js';
import { commitCopy, install, run } from '../support/package.js';
import { expectAnnounced } from '../support/site.js';
import {
  currentHeading,
  delegateTour,
  expectParallax,
  markup,
  pagesMarkup,
  pagesTour,
  pressToPage,
  shownText,
  snippet,
  snippets,
  storyboardTour,
  useLauncher,
} from '../support/snippets.js';

const root = mkdtempSync(join(tmpdir(), 'pvview-'));
const [fromTarball, fromGit] = ['tarball', 'git'].map((name) => join(root, name));
const tarball = inject('tarball');

beforeAll(() => {
  install(fromTarball, tarball);
  install(fromGit, commitCopy(join(root, 'repository')));
});
afterAll(() => rmSync(root, { recursive: true, force: true }));
// After the installs, so that its browser does not run beside that of the recipes.
const { launch, openHtml } = useLauncher();

const sources = [
  ['a tarball', fromTarball],
  ['a git URL', fromGit],
];

describe("the README's tour in markup", () => {
  const dist = 'node_modules/pvview/dist';
  const link = `<link rel="stylesheet" href="${dist}/pages.css">`;

  async function expectWorking(page) {
    await page.click('#next');
    await expectAnnounced(page, 1);
    expect(await currentHeading(page)).toBe('Look around');
    await page.click('#dots button:last-child');
    await expectAnnounced(page, 2);
    expect(await page.$eval('#next', (button) => button.ariaDisabled)).toBe('true');
    await page.click('#back');
    await expectAnnounced(page, 1);
    await pressToPage(page, 'Home', 0);
    await expectParallax(page, 0.6);
  }

  test.for(sources)('works bundled, installed from %s', async ([, app]) => {
    await expectWorking(await launch(app, pagesTour, { body: pagesMarkup }));
  });

  test('works with a link and a script tag', async () => {
    const code = pagesTour
      .replace("import 'pvview/pages.css';", '')
      .replace(/import (.*) from 'pvview'/, 'const $1 = pvview');
    const body = `${link}${pagesMarkup}<script src="${dist}/pvview.global.js"></script>`;
    await expectWorking(await launch(fromTarball, code, { body }));
  });

  test('has its parallax with the link alone', async () => {
    await expectParallax(await openHtml(fromTarball, link + pagesMarkup), 0.6);
  });
});

test.for(sources)("installed from %s, it runs the README's tour of actions", async ([, app]) => {
  const page = await launch(app, storyboardTour);
  expect(await shownText(page)).toEqual(['Hello']);
  await pressToPage(page, 'ArrowRight', 1);
  expect(await shownText(page)).toEqual(['Look around']);
  await pressToPage(page, 'End', 2);
  expect(await shownText(page)).toEqual(["You're ready"]);
});

test('the file for a script tag runs it too', async () => {
  const body = `${markup}<script src="node_modules/pvview/dist/pvview.global.js"></script>`;
  const page = await launch(
    fromTarball,
    storyboardTour.replace(/import (.*) from 'pvview'/, 'const $1 = pvview'),
    { body },
  );
  await pressToPage(page, 'End', 2);
  expect(await shownText(page)).toEqual(["You're ready"]);
});

describe('the tarball', () => {
  test('holds only what users need, and brings only gsap and tslib', () => {
    const list = (path) => readdirSync(join(fromTarball, path)).filter((name) => !name.startsWith('.'));
    expect(list('node_modules')).toEqual(['gsap', 'pvview', 'tslib']);
    expect(list('node_modules/pvview')).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    expect(list('node_modules/pvview/dist')).toContain('index.js.map');
  });

  test.for(['publint --strict', 'attw'])('passes %s', (tool) => {
    expect(() => run(`npx ${tool} "${tarball}"`)).not.toThrow();
  });

  test('has a stylesheet of at most 2,000 bytes, gzipped', () => {
    const css = readFileSync(join(fromTarball, 'node_modules/pvview/dist/pages.css'));
    expect(gzipSync(css).length).toBeLessThanOrEqual(2000);
  });

  test('imports in Node', () => {
    const script =
      "const [core, gsap] = [await import('pvview'), await import('pvview/gsap')]; console.log(core.PVView.name, typeof gsap.gsapTiming)";
    expect(run(`node --input-type=module -e "${script}"`, fromTarball)).toMatch(/PVView function/);
  });

  test('shakes as well as the source does', async () => {
    const [installed, source] = await Promise.all([
      bundleOf(tourImports, 'pvview', fromTarball),
      bundleOf(tourImports),
    ]);
    expect(installed.files.every((file) => file.includes('node_modules/pvview/dist'))).toBe(true);
    expect(installed.gzipped).toBeLessThan(source.gzipped * 1.01);
  });

  test.for([
    ['bundler', 'esnext'],
    ['nodenext', 'nodenext'],
  ])('has types under %s, where a misspelt item is an error', ([moduleResolution, module]) => {
    const typo = `
      import { storyboard } from 'pvview';
      // @ts-expect-error
      storyboard({ views: { logo: document.body }, transitions: [{ lgoo: [] }] });
      // @ts-expect-error
      storyboard({ views: { logo: document.body }, containers: { logo: 'lgoo' }, transitions: [] });`;
    const files = {
      'a.ts': storyboardTour,
      'b.ts': delegateTour,
      'c.ts': typo,
      'd.ts': snippets('docs/gsap.md', 'ts')[0],
      'e.tsx': snippet('docs/react.md', 'tsx', '<PVTourItem'),
      'f.ts': pagesTour,
      'g.tsx': snippet('docs/react.md', 'tsx', '<PVPagesView'),
    };
    for (const [name, code] of Object.entries(files)) writeFileSync(join(fromGit, name), code);
    const types = join(fromGit, 'node_modules/@types');
    if (!existsSync(types)) symlinkSync(resolve('node_modules/@types'), types, 'junction');
    const compilerOptions = {
      strict: true,
      noEmit: true,
      // So that `import 'pvview/pages.css'` must resolve.
      noUncheckedSideEffectImports: true,
      target: 'es2022',
      jsx: 'react-jsx',
      types: [],
      module,
      moduleResolution,
    };
    writeFileSync(
      join(fromGit, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: Object.keys(files) }),
    );
    expect(run(`npx tsc --project "${fromGit}"`)).toBe('');
  });

  test('has no `any` in its declarations', () => {
    const dist = join(fromTarball, 'node_modules/pvview/dist');
    const code = (name) => readFileSync(join(dist, name), 'utf8').replace(/\/\*.*?\*\/|'[^']*'/gs, '');
    expect(
      readdirSync(dist, { recursive: true }).filter(
        (name) => /\.d\.c?ts$/.test(name) && /\bany\b/.test(code(name)),
      ),
    ).toEqual([]);
  });
});
