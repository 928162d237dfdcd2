import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { browserSettings } from './test/drivers/provider.js';

// scripts/test-engines.js sets this. Otherwise the browser is headless Chromium.
const { ENGINE } = process.env;

const project = (name, groupOrder, settings) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.js`], sequence: { groupOrder }, ...settings },
});

export default defineConfig({
  resolve: { alias: { pvview: fileURLToPath(new URL('src', import.meta.url)) } },
  define: {
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  },
  optimizeDeps: {
    include: [
      'gsap',
      'gsap/MorphSVGPlugin',
      'gsap/MotionPathPlugin',
      'gsap/SplitText',
      'react',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'vue',
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    fileParallelism: false,
    restoreMocks: true,
    expect: { poll: { timeout: 10_000, interval: 20 } },
    projects: [
      project('unit', 0, { environment: 'happy-dom' }),
      project('browser', 1, {
        browser: browserSettings(ENGINE ?? 'chromium', Boolean(ENGINE)),
        provide: { hasWindow: Boolean(ENGINE) },
      }),
      project('examples', 2, { globalSetup: 'test/drivers/ensure-chromium.js' }),
      project('package', 3, { globalSetup: 'test/drivers/ensure-chromium.js', hookTimeout: 600_000 }),
    ],
  },
});
