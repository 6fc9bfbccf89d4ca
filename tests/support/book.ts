import { filesUnder } from '../../src/book/files.ts';
import { readSharedModule } from '../../src/book/library.ts';
import { selectedChapters } from '../../src/book/outline.ts';

export const library = readSharedModule();
export const chapterIds = selectedChapters.map(({ id }) => id);
export const exportsOf = (chapter) =>
  library.declarations.filter((each) => each.chapter === chapter && each.kind !== 'private');
export const exerciseFolders = (chapter) =>
  filesUnder(`content/${chapter}/exercises`)
    .filter((path) => !path.includes('/'))
    .map((name) => `content/${chapter}/exercises/${name}`);

/** The limit in time is for readers. A busy test machine gets longer. */
export const PATIENT = { watchdogMilliseconds: 150_000 };
