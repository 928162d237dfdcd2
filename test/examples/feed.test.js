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
