import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { context } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { buildSite } from '../../scripts/site/build.js';
import { axeViolations, expectAnnounced, useBrowser } from '../support/site.js';

const open = useBrowser();
let folder;
let url;

beforeAll(async () => {
  const root = mkdtempSync(join(tmpdir(), 'pvview-'));
  folder = join(root, 'some/path');
  await buildSite(folder);
  // With no entry points, esbuild is a plain file server.
  const server = await context({});
  const { port } = await server.serve({ host: '127.0.0.1', port: 0, servedir: root });
  url = `http://127.0.0.1:${port}/some/path/`;
  return async () => {
    await server.dispose();
    rmSync(root, { recursive: true });
  };
});

test('every link in the manual leads to a file of the site, and to a heading that is in it', () => {
  const pages = readdirSync(folder, { recursive: true }).filter((path) => /^(docs.)?\w+\.html$/.test(path));
  const links = pages.flatMap((page) =>
    Array.from(readFileSync(join(folder, page), 'utf8').matchAll(/<(?:a|img) [^>]*?(?:href|src)="(.*?)"/g))
      .map(([, href]) => ({ page, href, target: new URL(href, pathToFileURL(join(folder, page))) }))
      .filter(({ target }) => target.protocol === 'file:'),
  );
  const isSound = ({ target }) => {
    const path = fileURLToPath(target).replace(/[\\/]$/, '/index.html');
    if (!path.startsWith(folder) || !existsSync(path)) return false;
    return !target.hash || readFileSync(path, 'utf8').includes(`id="${target.hash.slice(1)}"`);
  };
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !isSound(link)).map(({ page, href }) => `${page}: ${href}`)).toEqual([]);
});

test('a reader gets from the first page to the showcase and its source, under a subpath', async () => {
  const page = await open(url);
  const follow = (selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);
  await follow('nav ::-p-text(Try the examples)');
  await follow('[aria-label="Source of Onboarding"]');
  await page.waitForSelector('pre ::-p-text(PVView)');
  await follow('#run');
  await page.click('#next');
  await expectAnnounced(page, 1);
});

// A file that is missing logs an error, which fails the test.
test('every example loads under a subpath', async () => {
  const page = await open(url);
  for (const { name } of catalog) expect((await page.goto(`${url}examples/${name}/`)).status()).toBe(200);
});

test.for(['', 'docs/api.html'])(
  'the page "%s" fits a phone, and axe-core finds no violation',
  async (path) => {
    const page = await open(url + path, { width: 390, height: 844 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    expect(await axeViolations(page)).toEqual([]);
  },
);
