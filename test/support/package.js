import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function run(command, cwd = '.') {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

export function install(app, source, type = 'module') {
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), JSON.stringify({ type }));
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, app);
}

/** Vitest's global set-up. It packs once, for every test that injects `'tarball'`. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'pvview-'));
  run(`npm pack --pack-destination "${folder}"`);
  project.provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
