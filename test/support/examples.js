import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { context } from 'esbuild';
import { writeExamples } from '../../scripts/examples-build.js';

/** Serves a new temporary folder on loopback. `close` also removes it. */
export async function serveNewFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'pvview-'));
  // With no entry points, esbuild is a plain file server.
  const server = await context({});
  const { port } = await server.serve({ host: '127.0.0.1', port: 0, servedir: folder });
  const close = async () => {
    await server.dispose();
    rmSync(folder, { recursive: true });
  };
  return { folder, url: `http://127.0.0.1:${port}/`, close };
}

/** Vitest's global set-up. It builds the examples once, where the server of `npm start` builds them for each page. */
export async function setup(project) {
  const { folder, url, close } = await serveNewFolder();
  await writeExamples(folder);
  project.provide('examplesUrl', url);
  return close;
}
