import { expect, test } from 'vitest';
import { perform } from '../drivers/puppeteer.js';
import { axeViolations, useExamples } from '../support/site.js';

const open = useExamples();
const phone = { width: 390, height: 844, hasTouch: true };
const desktop = { width: 1280, height: 800 };

const gallery = '[aria-label=Photos]';
const strip = '[aria-label=Favourites]';
const tiles = '.tile:not(#strip *, [inert] *)';

const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
const boxOf = async (page, selector) => (await page.$(selector))?.boundingBox();
const columnsOf = (page) =>
  page.$$eval(tiles, (all) => new Set(all.map((tile) => tile.getBoundingClientRect().x)).size);
const atRest = (page) => page.waitForFunction(() => document.getAnimations().length === 0);

async function openGallery(viewport = desktop) {
  const page = await open('collection/', viewport);
  await page.waitForSelector('#strip .tile');
  await atRest(page);
  return page;
}

async function scrollBy(page, distance) {
  const offset = () => page.$eval(gallery, ({ scrollTop }) => scrollTop);
  const goal = (await offset()) + distance;
  await perform(page, [['wheel', 200, 600, 0, distance]]);
  await expect.poll(offset).toBeCloseTo(goal, -0.5);
}

test.for([
  [desktop, 6],
  [phone, 2],
])('at %o, a few tiles in %i columns stand for 3,000 photos', async ([viewport, columns]) => {
  const page = await openGallery(viewport);
  expect(await textsOf(page, '#count')).toEqual(['3,000 photos']);
  expect(await columnsOf(page)).toBe(columns);
  expect(await axeViolations(page)).toEqual([]);

  await scrollBy(page, 20000);
  await page.waitForSelector(strip, { hidden: true });
  expect(await columnsOf(page)).toBe(columns);
  expect((await page.$$('.tile')).length).toBeLessThan(80);
});

test('a header sticks until the next one pushes it out', async () => {
  const page = await openGallery();
  const { y: top } = await boxOf(page, gallery);
  const topOf = async (place) => (await boxOf(page, `.header ::-p-text(${place})`))?.y - top;
  await scrollBy(page, 700);
  await expect.poll(() => topOf('Japan')).toBeGreaterThan(52);
  expect(await topOf('Chile')).toBe(0);

  await scrollBy(page, Math.round(await topOf('Japan')) - 30);
  await expect.poll(() => topOf('Chile')).toBeCloseTo(30 - 52, -0.5);
});

test('the sun lags behind a recycled tile, on either side of the centre', async () => {
  const page = await openGallery();
  const lags = () =>
    page.$$eval(`${tiles} .sun`, (suns) =>
      [suns[0], suns.at(-1)].map((sun) => Math.sign(new DOMMatrix(getComputedStyle(sun).transform).f)),
    );
  await scrollBy(page, 5000);
  await page.waitForSelector(strip, { hidden: true });
  await expect.poll(lags).toEqual([1, -1]);
});

test('the strip scrolls sideways, and keeps its place while it is out of view', async () => {
  const page = await openGallery();
  const offset = () => page.$eval(strip, ({ scrollLeft }) => scrollLeft);
  await perform(page, [['wheel', 600, (await boxOf(page, strip)).y + 50, 900, 0]]);
  await expect.poll(offset).toBe(900);
  await page.waitForSelector(`${strip} [aria-posinset="10"]`);

  await scrollBy(page, 2000);
  await page.waitForSelector(strip, { hidden: true });
  await scrollBy(page, -2000);
  await page.waitForSelector(strip);
  await expect.poll(offset).toBe(900);
});

test('a tap adds a photo to the strip, and a tap there takes it out', async () => {
  const page = await openGallery(phone);
  const tile = await page.$(tiles);
  const isFavourite = () => tile.evaluate(({ ariaPressed }) => ariaPressed);
  const first = `${strip} [aria-posinset="1"]:not([inert]) .tile`;
  await tile.tap();
  await expect.poll(isFavourite).toBe('true');
  await expect.poll(() => textsOf(page, first)).toEqual([await tile.evaluate((each) => each.textContent)]);

  await atRest(page);
  await page.tap(first);
  await expect.poll(isFavourite).toBe('false');
});

test('Tab goes through the photos in order, clear of the header, and Enter taps one', async () => {
  const page = await openGallery(phone);
  const position = () => page.$eval(':focus', (tile) => Number(tile.parentElement.ariaPosInSet));
  await page.focus(tiles);
  const start = await position();
  for (let step = 0; step < 30; step++) await page.keyboard.press('Tab');
  // The second album's header is an item too.
  expect(await position()).toBe(start + 31);

  await page.keyboard.down('Shift');
  for (let step = 0; step < 30; step++) await page.keyboard.press('Tab');
  await page.keyboard.up('Shift');
  expect(await position()).toBe(start);
  expect((await boxOf(page, ':focus')).y).toBeGreaterThanOrEqual((await boxOf(page, gallery)).y + 52);

  await page.keyboard.press('Enter');
  await page.waitForSelector(':focus[aria-pressed=true]');
});

test.for(['Scale', 'Fade', 'Simple', 'Wobble'])('Shuffle moves the tiles with %s', async (animator) => {
  const page = await openGallery();
  await page.type('#animator', animator);
  const before = await textsOf(page, tiles);
  await page.$$eval(tiles, (all) => {
    const isMoving = ({ parentElement: cell }) =>
      cell.style.transform || getComputedStyle(cell).translate !== 'none';
    const watch = () => {
      window.hasMoved = all.some(isMoving);
      if (!window.hasMoved) requestAnimationFrame(watch);
    };
    watch();
  });
  expect(await page.evaluate('hasMoved')).toBe(false);
  await page.click('#shuffle');
  await page.waitForFunction('hasMoved');
  expect(await textsOf(page, tiles)).not.toEqual(before);
});

test('the search and the chips filter together, down to an empty state that clears them', async () => {
  const page = await openGallery();
  await scrollBy(page, 3000);
  await page.type('#search', 'japan dusk');
  await expect
    .poll(async () => new Set(await textsOf(page, `${tiles} .detail`)))
    .toEqual(new Set(['Japan at dusk']));

  await page.type('#search', ' skyline');
  await page.click('[value=Coast]');
  await page.waitForSelector('.notice');
  await atRest(page);
  expect(await page.$('.tile, .header')).toBeNull();
  expect(await textsOf(page, '#count')).toEqual(['0 photos']);
  expect(await axeViolations(page)).toEqual([]);

  await page.click('.notice button');
  await page.waitForSelector('#strip .tile');
  expect(await textsOf(page, '#count')).toEqual(['3,000 photos']);
});
