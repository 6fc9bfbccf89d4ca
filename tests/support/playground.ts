import { shareFragment } from '../../src/links/share.ts';
import { open } from './browser.ts';

/** Opened from a link, since typing would start the type checker and take a core. */
export async function playgroundWith(code) {
  const page = await open(`playground/${shareFragment({ 'main.ts': code })}`);
  await page.locator('.cm-content').waitFor();
  await page.waitForTimeout(500);
  return page;
}
