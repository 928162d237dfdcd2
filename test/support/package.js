import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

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

/** Makes a git repository of the files as they are now, committed or not, and returns its URL for npm. */
export function commitCopy(repository) {
  const files = run('git ls-files --cached --others --exclude-standard').trim().split('\n');
  for (const file of files.filter((each) => existsSync(each))) cpSync(file, join(repository, file));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
    repository,
  );
  return `git+${pathToFileURL(repository)}`;
}

/** Vitest's global set-up. It packs once, for every test that injects `'tarball'`. */
export function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'pvview-'));
  run(`npm pack --pack-destination "${folder}"`);
  project.provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true, force: true });
}
