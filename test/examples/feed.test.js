import { expect, test } from 'vitest';
import { perform } from '../drivers/puppeteer.js';
import { axeViolations, useExamples } from '../support/site.js';

const open = useExamples();
const scaleOf = (page, selector) =>
  page.$eval(selector, (card) => new DOMMatrix(getComputedStyle(card).transform).a);

test('the feed and its strip follow the wheel', async () => {
  const page = await open('feed/', { width: 390, height: 844 });
  expect(await axeViolations(page)).toEqual([]);

  const second = '#strip .card:nth-child(2)';
  expect(await scaleOf(page, second)).toBeLessThan(0.9);
  const { y } = await (await page.$(second)).boundingBox();
  await perform(page, [['wheel', 195, y + 50, 224, 0]]);
  await expect.poll(() => scaleOf(page, second)).toBeCloseTo(1, 2);

  const last = '#feed > .card:last-child';
  expect(await scaleOf(page, last)).toBe(0.85);
  await perform(page, [['wheel', 195, 150, 0, 5000]]);
  await expect.poll(() => scaleOf(page, last)).toBeGreaterThan(0.99);
});

test('a real print has every card at rest, and leaves the screen as it was', async () => {
  const page = await open('feed/', { width: 390, height: 844 });
  const last = '#feed > .card:last-child';
  await expect.poll(() => scaleOf(page, last)).toBe(0.85);
  await page.evaluate(() => {
    // This listener comes after the library's, and the page is laid out for paper by then.
    matchMedia('print').addEventListener('change', ({ matches }) => {
      if (!matches) return;
      const looks = [...document.querySelectorAll('.card')].map((card) => getComputedStyle(card).transform);
      window.printed = [...new Set(looks)];
    });
  });
  await page.pdf();
  expect(await page.evaluate('window.printed')).toEqual(['none']);
  await expect.poll(() => scaleOf(page, last)).toBe(0.85);
});
