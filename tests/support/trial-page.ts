import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { checkBook } from '../../src/book/check-book.ts';
import { readPage } from '../../src/book/page.ts';
import { library } from './book.ts';
import { temporaryFolder } from './folder.ts';

/** Reads a one-page book in a folder of its own, as the build would. `files` go in its chapter's folder. */
export async function trialPage(body, files = {}) {
  const chapter = Object.entries({ ...files, 'page.mdx': `---\ntitle: T\nsummary: S\n---\n\n${body}\n` });
  const folder = temporaryFolder(
    Object.fromEntries(chapter.map(([path, text]) => [`content/trial/${path}`, text])),
  );
  for (const name of ['src', 'node_modules']) symlinkSync(resolve(name), join(folder, name), 'junction');
  const root = process.cwd();
  process.chdir(folder);
  try {
    const page = await readPage('trial/page', library);
    checkBook([page], library, ['trial/page']);
    return page;
  } finally {
    process.chdir(root);
  }
}
