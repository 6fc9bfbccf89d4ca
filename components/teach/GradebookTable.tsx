import { useState, type ReactNode } from 'react';
import type { Assignment } from '../../src/classroom/assignment.ts';
import { isLate } from '../../src/classroom/deadline.ts';
import type { Cell, Gradebook, Row } from '../../src/classroom/gradebook.ts';
import { keyOf } from '../../src/classroom/results.ts';
import { StudentWork } from './StudentWork.tsx';
import type { SavedResults } from './use-results.ts';

interface Props {
  book: Gradebook;
  assignment: Assignment;
  saved: SavedResults;
}

const LOOKS: Record<Cell['state'], { sign: string; meaning: string; tone?: string }> = {
  passed: { sign: '✓', meaning: 'passed', tone: 'settled' },
  failed: { sign: '✗', meaning: 'failed', tone: 'changed' },
  untried: { sign: '–', meaning: 'not tried' },
  unasked: { sign: '∅', meaning: 'not in their version' },
  unchecked: { sign: '?', meaning: 'not checked', tone: 'look' },
};

const keysIn = ({ handIns }: Row): string[] => handIns.flatMap(({ records }) => records.map(keyOf));

export function GradebookTable({ book, assignment, saved }: Props): ReactNode {
  // The keys of all the student's files, so that the dialog outlasts discarding one.
  const [openKeys, setOpenKeys] = useState<string[]>([]);
  const open =
    openKeys.length > 0 && book.rows.find((row) => keysIn(row).some((key) => openKeys.includes(key)));
  const states = new Set([
    'passed',
    'failed',
    'untried',
    ...book.rows.flatMap(({ cells }) => cells.map(({ state }) => state)),
  ]);
  const legend = Object.entries(LOOKS).flatMap(([state, { sign, meaning }]) =>
    states.has(state) ? `${sign} ${meaning}` : [],
  );
  return (
    <>
      <p className="fine-print">{`Choose a name to see the code or to change a score. ${legend.join(', ')}, * overridden.`}</p>
      <div className="scrolls table" tabIndex={0} role="group" aria-label="Scores">
        <table className="gradebook">
          <thead>
            <tr>
              <th>Student</th>
              <th>{`Total of ${book.possible}`}</th>
              {book.items.map(({ id, title }) => (
                <th key={id}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {book.rows.map((row) => (
              <tr key={keyOf(row.counted)}>
                <th scope="row">
                  <button type="button" className="link" onClick={() => setOpenKeys(keysIn(row))}>
                    {row.name}
                  </button>
                  <small>
                    {[row.id, isLate(assignment.due, row.counted.handIn.at) && 'late', ...row.notes]
                      .filter(Boolean)
                      .join(' · ')}
                  </small>
                </th>
                <td>
                  <b>{row.total}</b>
                </td>
                {row.cells.map(({ state, points, override }, index) => (
                  <td
                    key={index}
                    data-tone={LOOKS[state].tone}
                  >{`${LOOKS[state].sign} ${points}${override ? '*' : ''}`}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {open && <StudentWork row={open} book={book} saved={saved} onClose={() => setOpenKeys([])} />}
    </>
  );
}
