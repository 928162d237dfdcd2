// Installs the package outside the checkout, as a user would, and runs the docs' code against it.
import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { readSnippets } from '../../scripts/snippets.js';
import { bundleOf, tourImports } from '../support/bundle.js';
import { expectAnnounced, useBrowser } from '../support/site.js';

const open = useBrowser();
const root = mkdtempSync(join(tmpdir(), 'pvview-'));
const [repository, fromTarball, fromGit] = ['repository', 'tarball', 'git'].map((name) => join(root, name));
let tarball;

function run(command, cwd = '.') {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

function install(app, source) {
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, app);
}

beforeAll(() => {
  run(`npm pack --pack-destination "${root}"`);
  tarball = join(root, readdirSync(root)[0]);
  install(fromTarball, tarball);

  // A repository of the files as they are now, committed or not.
  const files = run('git ls-files --cached --others --exclude-standard').trim().split('\n');
  for (const file of files.filter((each) => existsSync(each))) cpSync(file, join(repository, file));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    repository,
  );
  install(fromGit, `git+${pathToFileURL(repository)}`);
});
afterAll(() => rmSync(root, { recursive: true, force: true }));

const snippets = (page, language) =>
  readSnippets()
    .filter((each) => each.page === page && each.language === language)
    .map(({ code }) => code);
const [markup] = snippets('README.md', 'html');
const [storyboardTour, delegateTour] = snippets('README.md', 'ts');
const recipe = (text) => snippets('docs/recipes.md', 'ts').find((code) => code.includes(text));

/** Bundles `code` in `app`, and opens it in a page. */
async function launch(app, code, { body = markup, search = '' } = {}) {
  await build({
    stdin: { contents: code, loader: 'ts', resolveDir: app },
    bundle: true,
    outfile: join(app, 'main.js'),
    nodePaths: [resolve('node_modules')],
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  writeFileSync(join(app, 'index.html'), `<!doctype html>${body}<script src="main.js"></script>`);
  return open(pathToFileURL(join(app, 'index.html')) + search);
}

async function pressToPage(page, key, pageIndex) {
  await page.focus('[role=region]');
  await page.keyboard.press(key);
  await expectAnnounced(page, pageIndex);
}

const shownText = (page) =>
  page.$$eval('h1', (all) =>
    all.filter((each) => each.checkVisibility({ opacityProperty: true })).map((each) => each.textContent),
  );

test.for([
  ['a tarball', fromTarball],
  ['a git URL', fromGit],
])("installed from %s, it runs the README's tour", async ([, app]) => {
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
    const sources = {
      'a.ts': storyboardTour,
      'b.ts': delegateTour,
      'c.ts': typo,
      'd.ts': snippets('docs/gsap.md', 'ts')[0],
      'e.tsx': snippets('docs/react.md', 'tsx')[0],
    };
    for (const [name, code] of Object.entries(sources)) writeFileSync(join(fromGit, name), code);
    const types = join(fromGit, 'node_modules/@types');
    if (!existsSync(types)) symlinkSync(resolve('node_modules/@types'), types, 'junction');
    const compilerOptions = {
      strict: true,
      noEmit: true,
      target: 'es2022',
      jsx: 'react-jsx',
      types: [],
      module,
      moduleResolution,
    };
    writeFileSync(
      join(fromGit, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: Object.keys(sources) }),
    );
    expect(run(`npx tsc --project "${fromGit}"`)).toBe('');
  });

  test('has no `any` in its declarations', () => {
    const dist = join(fromTarball, 'node_modules/pvview/dist');
    const code = (name) => readFileSync(join(dist, name), 'utf8').replace(/\/\*.*?\*\/|'[^']*'/gs, '');
    expect(
      readdirSync(dist, { recursive: true }).filter(
        (name) => name.endsWith('.d.ts') && /\bany\b/.test(code(name)),
      ),
    ).toEqual([]);
  });
});

describe('recipes', () => {
  const [vue, svelte] = ['vue', 'svelte'].map((language) => snippets('docs/recipes.md', language)[0]);

  test.for([
    [
      'Vue',
      () => compileScript(parse(vue).descriptor, { id: 'tour', inlineTemplate: true }).content,
      "import { createApp } from 'vue'; createApp(Tour).mount('main');",
    ],
    [
      'Svelte',
      () => compile(svelte, { name: 'Tour' }).js.code,
      "import { mount } from 'svelte'; mount(Tour, { target: document.body });",
    ],
  ])('%s', async ([, component, start]) => {
    writeFileSync(join(fromTarball, 'tour.js'), component());
    const page = await launch(fromTarball, `import Tour from './tour.js'; ${start}`, {
      body: '<main></main>',
    });
    expect(await shownText(page)).toEqual(['Hello']);
    await pressToPage(page, 'End', 1);
    expect(await shownText(page)).toEqual(['Page 2']);
  });

  test('a form blocks Next until it is valid', async () => {
    const code = `${delegateTour} const form = document.forms[0]; ${recipe('checkValidity')}`;
    const page = await launch(fromTarball, code, { body: `${markup}<form><input required></form>` });
    await pressToPage(page, 'End', 1);
    await page.type('input', 'a');
    await pressToPage(page, 'End', 2);
  });

  test('the URL holds the page', async () => {
    const page = await launch(fromTarball, delegateTour + recipe('URLSearchParams'), { search: '?page=2' });
    await pressToPage(page, 'ArrowLeft', 1);
    expect(await page.evaluate('location.search')).toBe('?page=1');
  });

  test('two views keep in step, whichever leads', async () => {
    const other =
      "const otherView = new PVView(get('other'), { delegate: { ...view.delegate, itemsOnPage: () => [] } }); otherView.reload();";
    const code = `${delegateTour} ${other} ${recipe('follower')} window.views = [view, otherView];`;
    const page = await launch(fromTarball, code, {
      body: `${markup}<div id="other" style="height:50px"></div>`,
    });
    expect(await page.evaluate('views[0].goTo(2).then((arrived) => [arrived, views[1].position])')).toEqual([
      true,
      2,
    ]);
    expect(await page.evaluate('views[1].goTo(1).then((arrived) => [arrived, views[0].position])')).toEqual([
      true,
      1,
    ]);
  });

  test('a tour can be tested in happy-dom', () => {
    writeFileSync(join(fromTarball, 'tour.test.ts'), recipe('happy-dom'));
    expect(run(`npx vitest run --root "${fromTarball}" --reporter=json`)).toContain('"numPassedTests":1,');
  });
});
