import { checkBook } from './check-book.ts';
import { readSharedModule, type SharedModule } from './library.ts';
import { outline, selectedChapters } from './outline.ts';
import { readPage, type Page } from './page.ts';
import { rejectUnlisted } from './unlisted.ts';

export interface Section extends Page {
  number: string;
}

export interface Chapter extends Page {
  number: number;
  part: string;
  sections: Section[];
}

export interface Book {
  library: SharedModule;
  chapters: Chapter[];
  /** Chapter pages and sections, in reading order. */
  pages: (Chapter | Section)[];
}

/** Two pages at a time keep two cores busy. */
const LANES = 2;

/** Reads the whole book, runs its code and checks it. */
export async function readBook(): Promise<Book> {
  for (const { id, sections } of selectedChapters) rejectUnlisted(id, sections);
  const library = readSharedModule();
  const waiting = selectedChapters.flatMap(({ id, sections }) => [id, ...sections]);
  const read = new Map<string, Page>();
  const lane = async (): Promise<void> => {
    for (let id = waiting.shift(); id; id = waiting.shift()) read.set(id, await readPage(id, library));
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  const page = (id: string): Page => read.get(id) as Page;
  const chapters = selectedChapters.map(({ id, part, number, sections }) => ({
    ...page(id),
    part,
    number,
    sections: sections.map((section, index) => ({ ...page(section), number: `${number}.${index + 1}` })),
  }));
  const pages = chapters.flatMap((chapter) => [chapter, ...chapter.sections]);
  checkBook(
    pages,
    library,
    outline.flatMap(({ id, sections }) => [id, ...sections]),
  );
  return { library, chapters, pages };
}
