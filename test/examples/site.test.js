import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { serveExamples } from '../../scripts/examples-server.js';
import { buildSite } from '../../scripts/site/build.js';
import { serveNewFolder } from '../support/examples.js';
import { axeViolations, expectAnnounced, useBrowser } from '../support/site.js';

const open = useBrowser();
let folder;
let url;

beforeAll(async () => {
  const server = await serveNewFolder();
  folder = join(server.folder, 'some/path');
  url = `${server.url}some/path/`;
  await buildSite(folder);
  return server.close;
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

test('the server of `npm start` builds and serves the showcase', async () => {
  const server = await serveExamples();
  onTestFinished(server.close);
  const page = await open(`${server.url}onboarding/`);
  await page.click('#next');
  await expectAnnounced(page, 1);
});
