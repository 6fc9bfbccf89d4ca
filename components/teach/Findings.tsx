import type { ReactNode } from 'react';
import type { Assigned } from '../../src/classroom/catalog.ts';
import { hardest, isUnchecked, type Gradebook } from '../../src/classroom/gradebook.ts';
import { isUndecided } from '../../src/classroom/identity/credit.ts';
import { recordsOf, type Graded } from '../../src/classroom/results.ts';
import { Button } from '../common/Button.tsx';
import type { SavedResults } from './use-results.ts';

const MOST_HARD_ITEMS = 5;

interface Props {
  book: Gradebook;
  saved: SavedResults;
  onCheckAgain(): void;
}

/** What an instructor should know before reading the table. */
export function Findings({ book, saved, onCheckAgain }: Props): ReactNode {
  const { rows, items } = book;
  const problems = recordsOf(saved.results, 'problem');
  const answersWhere = (test: (file: Graded, item: Assigned) => boolean | undefined): string[] =>
    rows.flatMap(({ name, counted }) =>
      items
        .filter((item) => test(counted, item))
        .map(({ id, title }) => {
          const why =
            counted.marks[id]?.message.replace('Not yet. ', '') ??
            'This item was added after the file was graded.';
          return `${name}, “${title}”: ${why}`;
        }),
    );
  const lists: { title: string; lines: string[]; action?: [string, () => void] }[] = [
    {
      title: 'Files that could not be used',
      lines: problems.map(({ file, problem }) => `${file}: ${problem}`),
      action: ['Clear this list', () => saved.change({ remove: problems })],
    },
    {
      title: 'Answers that are not checked',
      lines: answersWhere((file, { id }) => isUnchecked(file, id)),
      action: ['Check these again', onCheckAgain],
    },
    {
      title: 'Code that had to be stopped',
      lines: answersWhere(({ marks }, { id }) => marks[id]?.wasStopped),
    },
    {
      title: 'Missing: on the roster, with no hand-in',
      lines: book.absent.map((student) =>
        [student.name, student.id || student.email, isUndecided(book, student) && 'named above']
          .filter(Boolean)
          .join(' · '),
      ),
    },
    {
      title: 'Hardest items',
      lines: hardest(
        items.filter(({ kind }) => kind !== 'reading'),
        book,
      )
        .slice(0, MOST_HARD_ITEMS)
        .map(
          ({ item, passed, tried }) => `${item.title}: ${passed} of ${rows.length} passed, ${tried} tried`,
        ),
    },
  ];
  return (
    <div className="tiles">
      {lists
        .filter(({ lines }) => lines.length > 0)
        .map(({ title, lines, action }) => (
          <section key={title} className="tile tool" aria-label={title}>
            <h3>{title}</h3>
            <ul className="findings-list scrolls" tabIndex={0}>
              {lines.map((line, index) => (
                <li key={index}>{line}</li>
              ))}
            </ul>
            {action && (
              <Button look="quiet" onClick={action[1]}>
                {action[0]}
              </Button>
            )}
          </section>
        ))}
    </div>
  );
}
