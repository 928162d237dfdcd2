import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { catalog } from '../../examples/catalog.js';
import { perform } from '../drivers/puppeteer.js';
import { axeViolations, expectAnnounced, useExamples } from '../support/site.js';

const open = useExamples();
const phone = { width: 390, height: 844, hasTouch: true };
const desktop = { width: 1280, height: 800 };

const folders = readdirSync('examples').filter(
  (name) => name !== 'source' && existsSync(`examples/${name}/index.html`),
);
const textOf = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
const read = (path) => readFileSync(`examples/${path}`, 'utf8');
const reduceMotion = (page) =>
  page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);

/** The distinct positions of a tour, in pages, over the 30 frames after an input. A turn would begin within them. */
async function positionsAfter(page, input) {
  await input();
  return page.$eval('[role=region]', async (scroller) => {
    const positions = new Set();
    for (let count = 0; count < 30; count++) {
      await new Promise(requestAnimationFrame);
      positions.add(scroller.scrollLeft / scroller.clientWidth);
    }
    return [...positions];
  });
}

async function turn(page, button, pageIndex) {
  await page.click(button);
  await expectAnnounced(page, pageIndex);
}

test('the index links every example and its source', async () => {
  const page = await open('', phone);
  const links = await page.$$eval('a', (anchors) => anchors.map((anchor) => anchor.getAttribute('href')));
  expect(links.sort()).toEqual(folders.flatMap((name) => [`./${name}/`, `./source/?example=${name}`]).sort());
  expect(await axeViolations(page)).toEqual([]);
});

test.for(catalog)('$name links to its source, where all its files are listed', async ({ name }) => {
  expect(read(`${name}/index.html`)).toContain(`href="../source/?example=${name}"`);
  const page = await open(`source/?example=${name}`);
  await page.waitForSelector('#files [aria-current=true]');
  const listed = await page.$$eval('#files a', (links) => links.map(({ textContent }) => textContent));
  const written = readdirSync(`examples/${name}`, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.(tsx?|js|css|html)$/.test(path));
  expect(listed.filter((path) => !path.startsWith('../')).sort()).toEqual(written.sort());
  expect(listed[0]).toMatch(/^(main\.tsx?|tour\.js)$/);
  expect(await textOf(page, 'pre')).toBe(read(`${name}/${listed[0]}`));
});

test('the source viewer shows markup as text', async () => {
  const page = await open('source/?example=script-tag', phone);
  await page.locator('#files [href="#index.html"]').click();
  await expect.poll(() => textOf(page, 'pre')).toBe(read('script-tag/index.html'));
  expect(await page.$('pre :not(code, span)')).toBeNull();
  expect(await axeViolations(page)).toEqual([]);
});

test('the source viewer says so when it does not know an example', async () => {
  const page = await open('source/?example=missing');
  expect(await textOf(page, '[role=alert]')).toMatch('no such example');
});

test.for([
  ['script-tag', phone],
  ['gsap', desktop],
])('%s goes to its last page with no axe-core violation', async ([name, viewport]) => {
  const page = await open(`${name}/`, viewport, reduceMotion);
  expect(await axeViolations(page)).toEqual([]);
  for (const index of [1, 2]) {
    await turn(page, '#next', index);
    expect(await axeViolations(page)).toEqual([]);
  }
});

test('the GSAP tour tweens, splits, flies and morphs, and going back undoes it', async () => {
  const page = await open('gsap/', phone, reduceMotion);
  const picture = () =>
    page.evaluate(() => {
      const { x, y } = document.querySelector('#plane').getBoundingClientRect();
      return {
        sky: getComputedStyle(document.querySelector('#sky')).backgroundColor,
        plane: [x, y].map(Math.round),
        outline: Math.round(document.querySelector('#sun').getTotalLength()),
      };
    });
  const dawn = await picture();
  expect(dawn.sky).toBe('rgb(160, 63, 124)');

  await turn(page, '#next', 1);
  const noon = await picture();
  expect(noon.sky).toBe('rgb(22, 104, 201)');
  expect(noon.plane[0]).toBeGreaterThan(dawn.plane[0] + 100);
  expect(await page.$$('#noon h2 > * > *')).toHaveLength('Scrubawholetimeline'.length);

  await turn(page, '#next', 2);
  expect((await picture()).outline).not.toBe(dawn.outline);
  expect(await page.$eval('#night', ({ style }) => style.clipPath)).toMatch('circle(125%');

  await turn(page, '#dots button', 0);
  expect(await picture()).toEqual(dawn);
});

test('the React tour blocks Next until the name is valid, and keeps context and state', async () => {
  const page = await open('react/', desktop);
  await page.waitForSelector('[role=region] [value=Desert]');
  await page.click('[value=Desert]');
  expect(await axeViolations(page)).toEqual([]);
  await turn(page, '#next', 1);

  await page.type('#name', 'Du');
  expect(await positionsAfter(page, () => page.click('#next'))).toEqual([1]);
  expect(await positionsAfter(page, () => perform(page, [['wheel', 900, 400, 0, 120]]))).toEqual([1]);
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.$eval('#next', ({ ariaDisabled }) => ariaDisabled)).toBe('true');

  await page.click('#name');
  await page.keyboard.type('nes\n');
  await expectAnnounced(page, 2);
  expect(await textOf(page, 'figcaption')).toBe('DesertDunes');
  await page.click('[value=Map]');
  expect(await axeViolations(page)).toEqual([]);

  await turn(page, '[role=group] button', 0);
  await turn(page, '[role=group] button:last-child', 2);
  expect(await page.$eval('[value=Map]', ({ checked }) => checked)).toBe(true);
});
