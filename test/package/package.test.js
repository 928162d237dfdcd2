// Installs the package outside the checkout, as a user would, and runs the docs' code against it.
import {
  cpSync,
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
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { readSnippets } from '../../scripts/snippets.js';
import { bundleOf, tourImports } from '../support/bundle.js';
import { install, run } from '../support/package.js';
import { expectAnnounced, useBrowser } from '../support/site.js';

const open = useBrowser();
const root = mkdtempSync(join(tmpdir(), 'pvview-'));
const [repository, fromTarball, fromGit] = ['repository', 'tarball', 'git'].map((name) => join(root, name));
const tarball = inject('tarball');

beforeAll(() => {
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
const [pagesMarkup, markup] = snippets('README.md', 'html');
const [pagesTour, storyboardTour, delegateTour] = snippets('README.md', 'ts');
const snippet = (page, language, text) => snippets(page, language).find((code) => code.includes(text));
const recipe = (text, language = 'ts') => snippet('docs/recipes.md', language, text);

function openHtml(app, html, { search = '', prepare } = {}) {
  writeFileSync(join(app, 'index.html'), `<!doctype html>${html}`);
  return open(pathToFileURL(join(app, 'index.html')) + search, { width: 1280, height: 800 }, prepare);
}

/** Bundles `code` in `app`, and opens it in a page, with the CSS that it imports. */
async function launch(app, code, { body = markup, ...options } = {}) {
  const { metafile } = await build({
    stdin: { contents: code, loader: 'tsx', resolveDir: app },
    bundle: true,
    metafile: true,
    jsx: 'automatic',
    outfile: join(app, 'main.js'),
    nodePaths: [resolve('node_modules')],
    define: {
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  const hasCss = Object.keys(metafile.outputs).some((file) => file.endsWith('.css'));
  const link = hasCss ? '<link rel="stylesheet" href="main.css">' : '';
  return openHtml(app, `${link}${body}<script src="main.js"></script>`, options);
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

const currentHeading = (page) => page.$eval('section:not([inert]) h1', (heading) => heading.textContent);

/** Holds the pages halfway to the second, and waits for the first heading to have travelled at `speed`, and half faded. */
async function expectParallax(page, speed) {
  const look = () =>
    page.$eval('h1', (heading) => [heading.getBoundingClientRect().x, +getComputedStyle(heading).opacity]);
  const [restingX] = await look();
  const distance = await page.$eval('.pv-pages', (host) => {
    host.style.setProperty('scroll-snap-type', 'none', 'important');
    host.scrollLeft = host.clientWidth / 2;
    return host.scrollLeft;
  });
  await expect.poll(look).toEqual([expect.closeTo(restingX - speed * distance, 0), expect.closeTo(0.5, 2)]);
}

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

describe('recipes', () => {
  /** Each mounts `Tour`, and leaves a global `setTitles` that changes its prop. */
  const frameworks = [
    [
      'vue',
      (code) => compileScript(parse(code).descriptor, { id: 'tour', inlineTemplate: true }).content,
      `import { createApp, h, reactive } from 'vue';
      const props = reactive({});
      window.setTitles = (titles) => { props.titles = titles; };
      createApp(() => h(Tour, props)).mount('main');`,
    ],
    [
      'svelte',
      (code) => compile(code, { name: 'Tour' }).js.code,
      `import { mount } from 'svelte';
      import { SvelteMap } from 'svelte/reactivity';
      const props = new SvelteMap();
      window.setTitles = (titles) => { props.set('titles', titles); };
      mount(Tour, { target: document.body, props: { get titles() { return props.get('titles'); } } });`,
    ],
  ];

  function mount([language, compileComponent, start], text) {
    writeFileSync(join(fromTarball, 'tour.js'), compileComponent(recipe(text, language)));
    return launch(fromTarball, `import Tour from './tour.js'; ${start}`, { body: '<main></main>' });
  }

  test.for(frameworks)('pages in %s, which follow their list', async (framework) => {
    const page = await mount(framework, 'new PVPages');
    const state = async () => [
      await currentHeading(page),
      await page.$eval('p', (step) => step.textContent),
      await page.$$eval('button', (dots) => dots.length),
    ];
    await page.evaluate("setTitles(['A', 'B'])");
    await expect.poll(state).toEqual(['A', 'Step 1', 2]);
    await pressToPage(page, 'End', 1);
    await page.evaluate("setTitles(['C', 'A', 'B', 'D'])");
    await expect.poll(state).toEqual(['B', 'Step 3', 4]);

    await page.evaluate('setTitles([])');
    await expect.poll(() => page.$$eval('button', (dots) => dots.length)).toBe(0);
    await page.evaluate("setTitles(['E', 'F'])");
    await expect.poll(state).toEqual(['E', 'Step 1', 2]);
    await pressToPage(page, 'End', 1);
    await pressToPage(page, 'Home', 0);
    await expectParallax(page, 0.5);
  });

  test.for(frameworks)('a stage in %s', async (framework) => {
    const page = await mount(framework, 'new PVView');
    expect(await shownText(page)).toEqual(['Hello']);
    await pressToPage(page, 'End', 1);
    expect(await shownText(page)).toEqual(['Page 2']);
  });

  test("the components for Next.js work from a server's HTML, and hydrate", async () => {
    const server = recipe('app/page.tsx', 'tsx').replace(/(<\/?)PVPagesView/g, '$1Tour');
    writeFileSync(join(fromTarball, 'client.tsx'), recipe('app/tour.tsx', 'tsx'));
    writeFileSync(join(fromTarball, 'server.tsx'), `import { Tour } from './client.tsx';\n${server}`);
    const code = `
      import { hydrateRoot } from 'react-dom/client';
      import { renderToString } from 'react-dom/server';
      import Welcome from './server.tsx';
      const main = document.querySelector('main');
      main.innerHTML = renderToString(<Welcome />);
      window.hydrate = () => void hydrateRoot(main, <Welcome />);`;
    const page = await launch(fromTarball, code, { body: '<main></main>' });
    await expectParallax(page, 0.5);
    await page.reload();
    await page.evaluate('hydrate()');
    await page.locator('button:last-child').click();
    await expectAnnounced(page, 2);
    expect(await currentHeading(page)).toBe("You're ready");
  });

  test('a script tag', async () => {
    const html = recipe('pvview.global.js', 'html')
      .replace(/(href|src)="/g, '$&node_modules/pvview/dist/')
      .replace(/<!--.*-->/, pagesMarkup);
    const page = await openHtml(fromTarball, html);
    await pressToPage(page, 'End', 2);
    expect(await currentHeading(page)).toBe("You're ready");
  });

  test('a Lottie animation follows the position, and under reduced motion shows its end', async () => {
    const json = readFileSync('examples/markup/art/growth.json');
    const lastFrame = JSON.parse(json).op - 1;
    const follow = recipe('lottie', 'js').replace(
      'animation.json',
      `data:;base64,${json.toString('base64')}`,
    );
    const page = await launch(
      fromTarball,
      `${pagesTour} ${follow} Object.assign(window, { pages, animation });`,
      {
        body: pagesMarkup.replace('Every trail, offline.', '<span id="animation"></span>'),
      },
    );
    await page.waitForSelector('#animation svg');
    const frameAt = (position) => page.evaluate(`pages.seek(${position}), animation.currentFrame`);
    await expect.poll(() => frameAt(0.5)).toBe(lastFrame / 2);
    expect([await frameAt(2), await frameAt(0)]).toEqual([lastFrame, 0]);
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    expect(await frameAt(0.5)).toBe(lastFrame);
  });

  test('a video pauses when its page leaves, and not when it arrives', async () => {
    const code = `${pagesTour} const host = get('tour'); ${recipe('video.pause')}
      const canvas = document.createElement('canvas');
      for (const video of document.querySelectorAll('video')) {
        video.srcObject = canvas.captureStream();
        video.play();
      }
      canvas.getContext('2d').fillRect(0, 0, 1, 1);`;
    const body = pagesMarkup.replace(/Swipe to begin.|Every trail, offline./g, '<video muted></video>');
    const page = await launch(fromTarball, code, { body });
    const arePlaying = () =>
      page.$$eval('video', (all) => all.map((each) => !each.paused && each.readyState > 2));
    await expect.poll(arePlaying).toEqual([true, true]);
    await pressToPage(page, 'ArrowRight', 1);
    expect(await arePlaying()).toEqual([false, true]);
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
    writeFileSync(join(fromTarball, 'tour.test.ts'), snippet('docs/testing.md', 'ts', 'happy-dom'));
    expect(run(`npx vitest run --root "${fromTarball}" --reporter=json`)).toContain('"numPassedTests":1,');
  });
});
