import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { baseOf, serveSite } from '../../bin/serve-site.mjs';
import { chromePath } from '../../scripts/chrome.ts';
import { firefoxPath } from './firefox.ts';

/** Without Vitest's variables, which would make a build a test build. */
export const plainEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(VITEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)/.test(name),
  ),
);

/** Builds into a new folder, under a base path so that every test proves that too. */
export function buildSite(settings = {}) {
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = resolve(mkdtempSync('node_modules/.cache/site-'));
  execFileSync(process.execPath, ['scripts/astro.mjs', 'build', '--silent'], {
    stdio: 'inherit',
    env: { ...plainEnvironment, STEPWISE_BASE: '/book/', STEPWISE_OUT: folder, ...settings },
  });
  return folder;
}

/** `STEPWISE_SITE=dist` tests a site that is already built. */
export default async function setup(project) {
  chromePath();
  if (project.name === 'browser') firefoxPath();
  const folder = process.env.STEPWISE_SITE ?? buildSite();
  const server = await serveSite(folder, 0, '127.0.0.1');
  project.provide('site', { folder, url: `http://127.0.0.1:${server.address().port}${baseOf(folder)}` });
  return () => {
    server.close().closeAllConnections();
    if (!process.env.STEPWISE_SITE) rmSync(folder, { recursive: true });
  };
}
