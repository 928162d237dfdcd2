// Draws docs/images/carousel-presets.webp: every preset in the designer, at rest and halfway to the next card.
import { launchChromium } from '../test/drivers/puppeteer.js';
import { serveExamples } from './examples-server.js';

const style = `
  body { display: grid; grid-template-columns: 1fr 1fr; gap: 10px 20px; margin: 0; padding: 4px 16px 16px;
    color: #fff; background: #0b1230; font: 14px system-ui, sans-serif }
  h2 { grid-column: 1 / -1; margin: 14px 0 0; color: #ffcf87; font-size: 19px }
  figure { display: grid; grid-template-columns: 1fr 1fr; gap: 4px; margin: 0 }
  small { float: right; margin-right: 4px; color: #b4bce4; font-size: 12px; line-height: 18px }
  img { width: 100%; border-radius: 8px }`;

async function pictureAt(page, position) {
  await page.$eval(
    '#position',
    (input, value) => {
      input.value = value;
      input.dispatchEvent(new Event('input'));
    },
    position,
  );
  const clip = await (await page.$('#preview')).boundingBox();
  return `<img src="data:image/png;base64,${await page.screenshot({ clip, encoding: 'base64' })}">`;
}

async function figuresOf(page) {
  await page.addStyleTag({
    content:
      '#stage { overflow: visible } #preview { position: fixed; inset: 0 auto auto 0; z-index: 2; width: 420px; height: 250px }',
  });
  const figures = [];
  for (const radio of await page.$$('[name=preset]')) {
    const [kind, preset] = (await radio.evaluate(({ value }) => value)).split(' ');
    const heading = `<h2>${kind}Transform</h2>`;
    if (!figures.includes(heading)) figures.push(heading);
    await radio.click();

    // A reverse pile begins on its last page, and so goes back.
    const [position, last] = await page.$eval('#position', ({ value, max }) => [value, max].map(Number));
    const rest = await pictureAt(page, position);
    const halfway = await pictureAt(page, position + (position === last ? -0.5 : 0.5));
    await pictureAt(page, position);
    figures.push(
      `<figure><div><b>${preset}</b><small>at rest</small></div><div><small>halfway</small></div>${rest}${halfway}</figure>`,
    );
  }
  return figures;
}

const server = await serveExamples();
const browser = await launchChromium();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(`${server.url}designer/`);
  const figures = await figuresOf(page);
  await page.setViewport({ width: 900, height: 600, deviceScaleFactor: 2 });
  await page.setContent(`<!doctype html><style>${style}</style>${figures.join('')}`);
  await page.screenshot({ path: 'docs/images/carousel-presets.webp', quality: 80, fullPage: true });
} finally {
  await browser.close();
  await server.close();
}
