import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Where Windows installers put a program, which they leave off the path. */
export function windowsPlaces(program: string): string[] {
  const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
  return roots.flatMap((name) => process.env[name] ?? []).map((root) => join(root, program));
}

const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ...windowsPlaces('Google/Chrome/Application/chrome.exe'),
];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + ending))).find(existsSync);
}

export const canUseApt = (): boolean => process.getuid?.() === 0 && existsSync('/etc/debian_version');

export function installWithApt(name: string): void {
  console.log(`No ${name} was found, so Debian's package is being installed.`);
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'] as const,
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  execFileSync('apt-get', ['update', '-qq'], { ...options, stdio: [...options.stdio] });
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], {
    ...options,
    stdio: [...options.stdio],
  });
}

const findChrome = (): string | undefined =>
  findOnPath(NAMES) ?? [...PLACES, chromium.executablePath()].find(existsSync);

/** The Chrome named in `CHROME_PATH`, or one on this machine, or a newly installed one. */
export function chromePath(): string {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH is ${named}, but there is no such file.`);
  const found = named || findChrome();
  if (found) return found;
  if (canUseApt()) {
    installWithApt('chromium');
  } else {
    console.log("No Chrome was found, so Playwright's Chromium is being downloaded.");
    execFileSync(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'chromium'], {
      stdio: 'inherit',
    });
  }
  const installed = findChrome();
  if (!installed) throw new Error('Chrome could not be installed. Install it, or set CHROME_PATH.');
  return installed;
}

/** Chrome would otherwise start two more renderers for the address bar of each unseen window. */
const UNUSED_FEATURES =
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI,MediaRouter,OptimizationHints,PaintHolding,HttpsUpgrades';

export function launchChrome(): Promise<Browser> {
  return chromium.launch({ executablePath: chromePath(), args: [`--disable-features=${UNUSED_FEATURES}`] });
}
