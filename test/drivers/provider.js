// Runs Vitest's browser tests in an installed browser, and lets them send it real input.
import { defineBrowserProvider } from '@vitest/browser';
import { drive, launchChromium, launchFirefox } from './puppeteer.js';
import { movePointer, turnWheel } from './real-wheel.js';
import { driveWebKit } from './webkit.js';

const viewport = { width: 1000, height: 700 };

const drivers = {
  // Each test file loads hundreds of modules, which Puppeteer need not hear of.
  chromium: async (hasWindow) =>
    drive(await launchChromium({ headless: !hasWindow, networkEnabled: false }), viewport),
  firefox: async () => drive(await launchFirefox(), viewport),
  'firefox-timelines': async () =>
    drive(await launchFirefox({ 'layout.css.scroll-driven-animations.enabled': true }), viewport),
  webkit: () => driveWebKit(viewport),
};

/** Vitest's `browser` settings. With `hasWindow`, the browser opens on the X display, where a real wheel can reach it. */
export function browserSettings(engine, hasWindow) {
  let driver;
  let wheelX = 300;
  const provider = {
    name: 'installed',
    supportsParallelism: false,
    getCommandsContext: () => ({}),
    async openPage(_session, url) {
      driver ??= await drivers[engine](hasWindow);
      await driver.goto(url);
    },
    close: () => driver?.close(),
  };

  return {
    enabled: true,
    ui: false,
    viewport,
    api: { host: '127.0.0.1' },
    screenshotFailures: false,
    connectTimeout: 600_000,
    instances: [{ browser: engine, name: engine }],
    provider: defineBrowserProvider({ name: provider.name, providerFactory: () => provider }),
    commands: {
      perform: (_context, steps) => driver.perform(steps),
      devtools: (_context, method, parameters) => driver.devtools(method, parameters),
      // For half a second, Chromium sends a wheel at the same point to the same scroller, even if that has been removed.
      pickNewPoint() {
        wheelX = wheelX === 300 ? 400 : 300;
      },
      hover: () => movePointer(wheelX, 350),
      notch: (_context, deltaX, deltaY) => turnWheel(wheelX, 350, deltaX, deltaY),
    },
  };
}
