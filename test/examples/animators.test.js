import { expect, test } from 'vitest';
import { perform } from '../drivers/puppeteer.js';
import { axeViolations, useExamples } from '../support/site.js';

const open = useExamples();
const phone = { width: 390, height: 844 };
const boxesOf = (page, selector) =>
  page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().toJSON()));

test('a card stops at the edge and shrinks as the row scrolls', async () => {
  const page = await open('animators/', phone);
  await page.waitForSelector('.palette');
  expect(await axeViolations(page)).toEqual([]);
  // 129 px is a quarter of the way to nothing.
  await perform(page, [['wheel', 200, 180, 129, 0]]);
  await expect
    .poll(async () => (await boxesOf(page, '.palette'))[0])
    .toMatchObject({ x: expect.closeTo(16, 0), width: expect.closeTo(195, 0) });
});

test('the swatch in the centre is whole and those at the corners are small, wherever it is scrolled', async () => {
  const page = await open('animators/', phone);
  await page.waitForSelector('.swatch');
  const middle = () =>
    page.$eval('#swatches', (host) => {
      const { x, y, width, height } = host.getBoundingClientRect();
      const swatch = document.elementFromPoint(x + width / 2, y + height / 2);
      return [swatch.parentElement.ariaPosInSet, swatch.getBoundingClientRect().width];
    });
  expect(await middle()).toEqual(['1861', 84]);
  await perform(page, [['wheel', 200, 600, 450, 0]]);
  await expect.poll(middle).toEqual(['1866', 84]);
  expect((await boxesOf(page, '.swatch'))[0].width).toBeLessThan(50);
});
