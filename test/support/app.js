import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, inject } from 'vitest';
import { run } from './package.js';

/** Gives a test file the folder of an app that has installed pvview. The folder above it is temporary too. */
export function useApp({ source = inject('tarball'), type = 'module' } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'pvview-'));
  const app = join(root, 'app');
  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), JSON.stringify({ type }));
    run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, app);
  });
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return app;
}
