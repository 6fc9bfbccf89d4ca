import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { firefox } from 'playwright-core';
import { canUseApt, findOnPath, installWithApt, windowsPlaces } from '../../scripts/chrome.ts';

const find = () =>
  process.env.FIREFOX_PATH ??
  findOnPath(['firefox-esr', 'firefox']) ??
  [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...windowsPlaces('Mozilla Firefox/firefox.exe'),
    firefox.executablePath(),
  ].find(existsSync);

export function firefoxPath() {
  if (find()) return find();
  if (canUseApt()) {
    installWithApt('firefox-esr');
  } else {
    console.log("No Firefox was found, so Playwright's is being downloaded.");
    execFileSync(process.execPath, ['node_modules/playwright-core/cli.js', 'install', 'firefox'], {
      stdio: 'inherit',
    });
  }
  return find();
}
