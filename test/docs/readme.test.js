// Runs the README's code against the installed package.
import { describe, expect, test } from 'vitest';
import { useApp } from '../support/app.js';
import { expectAnnounced } from '../support/site.js';
import {
  currentHeading,
  expectParallax,
  markup,
  pagesMarkup,
  pagesTour,
  pressToPage,
  shownText,
  storyboardTour,
  useLauncher,
} from '../support/snippets.js';

const app = useApp();
const { launch, openHtml } = useLauncher();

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

  test('works bundled', async () => {
    await expectWorking(await launch(app, pagesTour, { body: pagesMarkup }));
  });

  test('works with a link and a script tag', async () => {
    const code = pagesTour
      .replace("import 'pvview/pages.css';", '')
      .replace(/import (.*) from 'pvview'/, 'const $1 = pvview');
    const body = `${link}${pagesMarkup}<script src="${dist}/pvview.global.js"></script>`;
    await expectWorking(await launch(app, code, { body }));
  });

  test('has its parallax with the link alone', async () => {
    await expectParallax(await openHtml(app, link + pagesMarkup), 0.6);
  });
});

test("the README's tour of actions works bundled", async () => {
  const page = await launch(app, storyboardTour);
  expect(await shownText(page)).toEqual(['Hello']);
  await pressToPage(page, 'ArrowRight', 1);
  expect(await shownText(page)).toEqual(['Look around']);
  await pressToPage(page, 'End', 2);
  expect(await shownText(page)).toEqual(["You're ready"]);
});

test('the file for a script tag runs it too', async () => {
  const body = `${markup}<script src="node_modules/pvview/dist/pvview.global.js"></script>`;
  const page = await launch(app, storyboardTour.replace(/import (.*) from 'pvview'/, 'const $1 = pvview'), {
    body,
  });
  await pressToPage(page, 'End', 2);
  expect(await shownText(page)).toEqual(["You're ready"]);
});
