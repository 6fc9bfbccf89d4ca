import { advice, type Advice } from '../../content/choosing.ts';
import type { Book } from './book.ts';
import { claimsOf } from './costs.ts';
import { findDeclaration } from './library.ts';

export function guideOf({ library, pages }: Book): (Advice & { times: { name: string; text: string }[] })[] {
  const timeOf = (name: string): string =>
    claimsOf(findDeclaration(library, name))
      .filter((claim) => claim.resource === 'time' && claim.case !== 'best')
      .map(
        (claim, _, all) =>
          `O(${claim.bound})${all.length > 1 || claim.case !== 'worst' ? ` ${claim.case}` : ''}`,
      )
      .join(', ');
  return advice
    .filter(({ section }) => pages.some(({ id }) => id === section.split('/')[0]))
    .map((each) => ({ ...each, times: each.costs.map((name) => ({ name, text: timeOf(name) })) }));
}

/** A chapter's functions and classes, less those that only solve an exercise. */
export function costedExports({ library }: Book, chapter: string): string[] {
  return library.declarations
    .filter(
      (each) => each.chapter === chapter && ['function', 'class'].includes(each.kind) && !each.isSolution,
    )
    .map(({ name }) => name);
}
