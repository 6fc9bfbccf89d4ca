import { useState, type ReactNode } from 'react';
import type { Gradebook } from '../../src/classroom/gradebook.ts';
import { labelOf, type RosterEntry } from '../../src/classroom/roster/entry.ts';
import { Button } from '../common/Button.tsx';

export const withId = (student: RosterEntry): string => {
  const id = student.id || student.email || student.login;
  return student.name && id ? `${student.name} (${id})` : labelOf(student);
};

/** Gives a hand-in to anyone on the roster or in the gradebook. */
export function CreditPicker({
  book,
  onPick,
}: {
  book: Gradebook;
  onPick(student: RosterEntry): void;
}): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const [place, setPlace] = useState('');
  const students = [...new Set([...book.roster, ...book.rows.map(({ student }) => student)])];
  if (students.length === 0) return null;
  if (!isOpen)
    return (
      <Button look="quiet" onClick={() => setIsOpen(true)}>
        Credit someone else…
      </Button>
    );
  return (
    <>
      <select
        autoFocus
        aria-label="Whose work it is"
        value={place}
        onChange={({ target }) => setPlace(target.value)}
      >
        <option value="">Choose a student</option>
        {students.map((student, index) => (
          <option key={index} value={index}>
            {withId(student)}
          </option>
        ))}
      </select>
      <Button disabled={place === ''} onClick={() => onPick(students[Number(place)])}>
        Credit this student
      </Button>
    </>
  );
}
