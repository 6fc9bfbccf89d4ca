import type { Book, Section } from './book.ts';
import { readText } from './files.ts';

/** For each export of the shared module, the section that teaches it. */
export function homesOf({ chapters, library }: Book): Map<string, Section> {
  const homes = new Map<string, Section>();
  for (const { id, sections } of chapters) {
    const own = library.declarations.filter(
      ({ chapter, kind }) => chapter === id && kind !== 'private' && kind !== 'member',
    );
    // From the strongest sign to the weakest: listed or solved, named in the text, run.
    const signs = [
      ({ tags, items }: Section) =>
        [
          ...tags.filter(({ component }) => component === 'Listing').map(({ props }) => props.name),
          ...items.map((item) => item.kind === 'exercise' && item.name),
        ].join(' '),
      ({ file }: Section) => readText(file),
      ({ items }: Section) =>
        items
          .flatMap((item) =>
            item.kind === 'example'
              ? Object.values(item.files)
              : item.kind === 'exercise'
                ? item.starter + item.solutionCode
                : [],
          )
          .join(' '),
    ].flatMap((textOf) =>
      sections.map((section) => ({ section, words: new Set(textOf(section).match(/\w+/g)) })),
    );
    for (const { name, file } of own) {
      const neighbors = own.filter((each) => each.file === file).map((each) => each.name);
      const sign =
        signs.find(({ words }) => words.has(name)) ??
        signs.find(({ words }) => neighbors.some((each) => words.has(each)));
      if (sign) homes.set(name, sign.section);
    }
  }
  return homes;
}
