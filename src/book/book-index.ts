import type { Book, Section } from './book.ts';
import type { Item } from './items.ts';
import type { BookIndex, Entry, SectionEntry } from './model.ts';

const WORDS_PER_MINUTE = 180;
const MINUTES = { example: 2, figure: 1.5, question: 2, 'warm-up': 8, medium: 15, hard: 30 };

/** `base` is the site's path, with both slashes. */
export function indexOf({ chapters }: Book, base: string): BookIndex {
  return {
    version: 1,
    chapters: chapters.map(({ id, title, number, part, summary, sections }) => ({
      id,
      title,
      url: `${base}${id}/`,
      number,
      part,
      summary,
      sections: sections.map((section) => sectionEntry(section, `${base}${section.id}/`)),
    })),
  };
}

/** To read a section, with its examples and figures but not its exercises. */
export function minutesOf({ prose, items }: Section): number {
  const looking = items.map(({ kind }) => (kind === 'example' || kind === 'figure' ? MINUTES[kind] : 0));
  return Math.ceil(looking.reduce((sum, each) => sum + each, prose.split(/\s+/).length / WORDS_PER_MINUTE));
}

function sectionEntry(section: Section, url: string): SectionEntry {
  const { id, title, number, summary, needs, keywords, items } = section;
  const entry = (item: Item): Entry => ({ id: item.id, title: item.title, url: `${url}#${item.anchor}` });
  const ofKind = (kind: Item['kind']): Entry[] => items.filter((item) => item.kind === kind).map(entry);
  const [examples, figures] = [ofKind('example'), ofKind('figure')];
  return {
    id,
    title,
    url,
    number,
    summary,
    needs,
    keywords,
    minutes: minutesOf(section),
    examples,
    figures,
    exercises: items.flatMap((item) =>
      item.kind === 'exercise'
        ? {
            ...entry(item),
            minutes: MINUTES[item.difficulty],
            difficulty: item.difficulty,
            techniques: item.techniques,
          }
        : [],
    ),
    questions: ofKind('question').map((question) => ({ ...question, minutes: MINUTES.question })),
  };
}
