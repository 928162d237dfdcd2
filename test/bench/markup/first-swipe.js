// How long after asking for a page a swipe first turns it, on a slow phone's network and processor.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { build, transform } from 'esbuild';
import { perform } from '../../drivers/puppeteer.js';
import { browser } from '../harness.js';
import { sceneHtml } from './scene.js';

const stylesheets = { pvview: 'src/pages.css', swiper: 'node_modules/swiper/swiper.css' };
/** Lighthouse's slow 4G. */
const network = { latency: 150, download: 200_000, upload: 93_750 };

/** The app's bundle holds React, as that of a page which hydrates does. */
async function filesFor(dialect) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { hydrateRoot } from 'react-dom/client'; import { setUp } from './${dialect}.js';
        window.hydrateRoot = hydrateRoot; setUp(document.getElementById('host'), 0);`,
      resolveDir: 'test/bench/markup',
    },
    bundle: true,
    minify: true,
    write: false,
    loader: { '.css': 'text' },
  });
  const { code } = await transform(readFileSync(stylesheets[dialect], 'utf8'), {
    loader: 'css',
    minify: true,
  });
  const head = '<!doctype html><link rel="stylesheet" href="a.css"><script defer src="a.js"></script>';
  return {
    '/': ['text/html', head + sceneHtml(dialect, 6, 5)],
    '/a.css': ['text/css', code],
    '/a.js': ['text/javascript', outputFiles[0].text],
  };
}

export async function firstSwipe(dialect) {
  const files = await filesFor(dialect);
  const server = createServer(({ url }, response) => {
    const [type, body] = files[url] ?? ['text/plain', ''];
    response.writeHead(200, { 'Content-Type': type, 'Content-Encoding': 'gzip' }).end(gzipSync(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport({ width: 800, height: 600, hasTouch: true });
    await page.emulateNetworkConditions(network);
    await page.emulateCPUThrottling(4);
    const start = performance.now();
    await (await page.createCDPSession()).send('Page.navigate', {
      url: `http://127.0.0.1:${server.address().port}/`,
    });
    const hasMoved = () => document.querySelector('section')?.getBoundingClientRect().x < -50;
    for (let tries = 0; tries < 300; tries++) {
      const time = performance.now() - start;
      await perform(page, [
        ['touchStart', 700, 300],
        ['touchMove', 600, 300],
        ['touchMove', 200, 300],
      ]);
      const worked = await page.evaluate(hasMoved);
      await perform(page, [['touchEnd']]);
      if (worked) return { milliseconds: time };
    }
    throw new Error(`No swipe moved ${dialect}.`);
  } finally {
    await context.close();
    server.close();
  }
}
