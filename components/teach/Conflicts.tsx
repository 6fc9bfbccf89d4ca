import type { ReactNode } from 'react';
import type { Gradebook } from '../../src/classroom/gradebook.ts';
import { settling, type Submission } from '../../src/classroom/identity/credit.ts';
import { keyOf } from '../../src/classroom/results.ts';
import { labelOf, type RosterEntry } from '../../src/classroom/roster/entry.ts';
import { Button } from '../common/Button.tsx';
import { CreditPicker, withId } from './CreditPicker.tsx';
import type { SavedResults } from './use-results.ts';

const typedIn = ({ claim: { name, id }, records }: Submission): string =>
  `Typed “${name}” and “${id}” in ${records[0].file}`;

/** Hand-ins that count for nobody until the instructor says whose they are. */
export function Conflicts({ book, saved }: { book: Gradebook; saved: SavedResults }): ReactNode {
  const { conflicts, setAside, roster } = book;
  if (conflicts.length + setAside.length === 0) return null;
  const settle = (submission: Submission, student?: RosterEntry | null): void =>
    saved.change(settling(submission, student));
  const titleOf = (student: RosterEntry, candidates: RosterEntry[]): string => {
    const hasNamesake = candidates.some((other) => other !== student && other.name === student.name);
    const aside = roster.length > 0 && !roster.includes(student) ? ', not on the roster' : '';
    return `Credit ${hasNamesake ? withId(student) : labelOf(student)}${aside}`;
  };
  return (
    <section
      className="tile tool conflicts"
      data-open={conflicts.length > 0 || undefined}
      aria-label="Credited to nobody"
    >
      <h2>{conflicts.length > 0 ? 'Whose work is this?' : 'Credited to nobody'}</h2>
      {conflicts.length > 0 && (
        <p>The name, the id and the uploader do not agree. Nobody gets these points until you choose.</p>
      )}
      <ul className="rows">
        {conflicts.map((each) => (
          <li key={keyOf(each.records[0])}>
            <div>
              <b>{each.conflict}</b>
              <small>{typedIn(each)}</small>
            </div>
            <span className="button-row">
              {each.candidates.map((student, index) => (
                <Button key={index} onClick={() => settle(each, student)}>
                  {titleOf(student, each.candidates)}
                </Button>
              ))}
              <CreditPicker book={book} onPick={(student) => settle(each, student)} />
              <Button look="quiet" onClick={() => settle(each, null)}>
                Set it aside
              </Button>
            </span>
          </li>
        ))}
        {setAside.map((each) => (
          <li key={keyOf(each.records[0])}>
            <div>
              Set aside by you
              <small>{typedIn(each)}</small>
            </div>
            <Button look="quiet" onClick={() => settle(each)}>
              Undo
            </Button>
          </li>
        ))}
      </ul>
    </section>
  );
}
