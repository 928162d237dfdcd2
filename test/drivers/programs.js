// Finds the browsers that the tests need, and installs those that are missing.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import {
  computeSystemExecutablePath,
  detectBrowserPlatform,
  install,
  resolveBuildId,
} from '@puppeteer/browsers';

export const isRoot = process.getuid?.() === 0;

function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const canInstallPackages = () => isRoot && onPath('apt-get');

/** The path of a program, under any of its `names`. As root on Debian, its `packages` are installed if need be. */
export function program(names, packages) {
  if (!onPath(...names) && canInstallPackages()) {
    console.log(`${names[0]} is missing. Installing Debian's ${packages.join(', ')}…`);
    const options = {
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', ...packages], options);
  }
  const path = onPath(...names);
  if (!path) throw new Error(`${names[0]} is missing. On Debian: apt-get install ${packages.join(' ')}`);
  return path;
}

function installedChrome() {
  try {
    return computeSystemExecutablePath({ browser: 'chrome', channel: 'stable' });
  } catch {
    return onPath('chromium', 'chromium-browser', 'google-chrome');
  }
}

export async function chromiumPath() {
  const installed = process.env.CHROME_PATH ?? installedChrome();
  if (installed) return installed;
  if (canInstallPackages()) return program(['chromium'], ['chromium']);

  console.log('No Chrome or Chromium is installed. Using Chrome for Testing, which is downloaded once…');
  const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
  const chrome = await install({
    browser: 'chrome',
    buildId,
    cacheDir: resolve('node_modules/.cache/browsers'),
  });
  return chrome.executablePath;
}
