import { statSync } from 'node:fs';
import { readBook, type Book } from './book.ts';
import { filesUnder } from './files.ts';
import { anchorOf, type Item } from './items.ts';

let cached: { stamp: number; book: Promise<Book> } | undefined;

function lastChange(): number {
  const paths = ['content', 'src/dsa'].flatMap((folder) =>
    filesUnder(folder).map((path) => `${folder}/${path}`),
  );
  return Math.max(...paths.map((path) => statSync(path).mtimeMs));
}

/** The book, read once for a build and again after each change in `npm run dev`. */
export function currentBook(): Promise<Book> {
  const stamp = import.meta.env.DEV ? lastChange() : 0;
  if (cached?.stamp !== stamp) cached = { stamp, book: readBook() };
  return cached.book;
}

/** The item that a component in the MDX of `chapter` stands for. */
export async function currentItem<K extends Item['kind']>(
  chapter: string | undefined,
  component: string,
  props: Record<string, unknown>,
): Promise<Extract<Item, { kind: K }>> {
  const id = `${chapter?.split('/')[0]}/${anchorOf({ component, props })}`;
  const { pages } = await currentBook();
  return pages.flatMap(({ items }) => items).find((item) => item.id === id) as Extract<Item, { kind: K }>;
}
