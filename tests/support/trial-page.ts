import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { checkBook } from '../../src/book/check-book.ts';
import { readPage } from '../../src/book/page.ts';
import { library } from './book.ts';

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Reads a one-page book in a folder of its own, as the build would. `files` go in its chapter's folder. */
export async function trialPage(body, files = {}) {
  const [root, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'stepwise-'))];
  for (const name of ['src', 'node_modules']) symlinkSync(resolve(name), join(folder, name), 'junction');
  process.chdir(folder);
  try {
    writeFiles('content/trial', { ...files, 'page.mdx': `---\ntitle: T\nsummary: S\n---\n\n${body}\n` });
    const page = await readPage('trial/page', library);
    checkBook([page], library, ['trial/page']);
    return page;
  } finally {
    process.chdir(root);
    rmSync(folder, { recursive: true });
  }
}
