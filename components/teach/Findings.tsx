import type { ReactNode } from 'react';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { hardest, type Gradebook } from '../../src/classroom/gradebook.ts';
import { recordsOf } from '../../src/classroom/results.ts';
import { Button } from '../common/Button.tsx';
import type { SavedResults } from './use-results.ts';

const MOST_HARD_ITEMS = 5;

/** What an instructor should know before reading the table. */
export function Findings({
  book,
  items,
  saved,
}: {
  book: Gradebook;
  items: Assignable[];
  saved: SavedResults;
}): ReactNode {
  const problems = recordsOf(saved.results, 'problem');
  const lists = {
    'Files that could not be used': problems.map(({ file, problem }) => `${file}: ${problem}`),
    'Code that had to be stopped': book.rows.flatMap(({ name, counted: { marks } }) =>
      items
        .filter(({ id }) => marks[id]?.wasStopped)
        .map(({ id, title }) => `${name}, “${title}”: ${marks[id].message.replace('Not yet. ', '')}`),
    ),
    'Missing: on the roster, with no hand-in': book.absent.map(({ name, id, email }) =>
      [name, id || email].filter(Boolean).join(' · '),
    ),
    'Hardest items': hardest(
      items.filter(({ kind }) => kind !== 'reading'),
      book,
    )
      .slice(0, MOST_HARD_ITEMS)
      .map(
        ({ item, passed, tried }) => `${item.title}: ${passed} of ${book.rows.length} passed, ${tried} tried`,
      ),
  };
  return (
    <div className="tiles">
      {Object.entries(lists).map(
        ([title, lines], place) =>
          lines.length > 0 && (
            <section key={title} className="tile tool" aria-label={title}>
              <h3>{title}</h3>
              <ul className="findings-list scrolls" tabIndex={0}>
                {lines.map((line, index) => (
                  <li key={index}>{line}</li>
                ))}
              </ul>
              {place === 0 && (
                <Button look="quiet" onClick={() => saved.remove(problems)}>
                  Clear this list
                </Button>
              )}
            </section>
          ),
      )}
    </div>
  );
}
