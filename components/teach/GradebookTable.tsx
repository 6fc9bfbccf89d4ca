import { useState, type ReactNode } from 'react';
import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import type { Assignable } from '../../src/classroom/catalog.ts';
import { isLate } from '../../src/classroom/deadline.ts';
import {
  CSV_FORMATS,
  gradebookCsv,
  leftOutOfMoodle,
  type CsvFormat,
} from '../../src/classroom/gradebook-csv.ts';
import type { Gradebook } from '../../src/classroom/gradebook.ts';
import { download, fileNamePart } from '../../src/site/download.ts';
import { Button } from '../common/Button.tsx';
import { useReport } from '../common/use-report.tsx';
import { StudentWork } from './StudentWork.tsx';
import type { SavedResults } from './use-results.ts';

interface Props {
  book: Gradebook;
  items: (Assignable & { points: number })[];
  assignment: Assignment;
  saved: SavedResults;
}

export function GradebookTable({ book, items, assignment, saved }: Props): ReactNode {
  const [format, setFormat] = useState<CsvFormat>('plain');
  const [openKey, setOpenKey] = useState<string>();
  const [report, attempt] = useReport();
  const open = book.rows.find(({ key }) => key === openKey);
  const save = (): string => {
    const name = `${fileNamePart(titleOf(assignment))}-${format}.csv`;
    download(name, gradebookCsv(format, book, assignment, items), 'text/csv');
    const leftOut = format === 'moodle' ? leftOutOfMoodle(book).map((row) => row.name) : [];
    return `Saved ${name}.${leftOut.length > 0 ? ` Left out, since Moodle refuses students it does not know: ${leftOut.join('; ')}.` : ''}`;
  };
  return (
    <section className="tool" aria-label="Gradebook">
      <div className="button-row">
        <label className="field">
          Format
          <select value={format} onChange={({ target }) => setFormat(target.value as CsvFormat)}>
            {Object.entries(CSV_FORMATS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <Button look="primary" onClick={() => void attempt(save)}>
          Download gradebook
        </Button>
        <Button
          look="quiet"
          onClick={() =>
            confirm('Delete this assignment’s results, overrides and roster from this browser?') &&
            saved.remove([...saved.results.values()])
          }
        >
          Delete these results
        </Button>
      </div>
      {report}
      <p className="fine-print">
        Choose a name to see the code or to change a score. ✓ passed, ✗ failed, – not tried, * overridden.
      </p>
      <div className="scrolls table" tabIndex={0} role="group" aria-label="Scores">
        <table className="gradebook">
          <thead>
            <tr>
              <th>Student</th>
              <th>{`Total of ${book.possible}`}</th>
              {items.map(({ id, title }) => (
                <th key={id}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {book.rows.map(({ key, name, id, total, cells, notes, counted: { marks, handIn } }) => (
              <tr key={key}>
                <th scope="row">
                  <button type="button" className="link" onClick={() => setOpenKey(key)}>
                    {name}
                  </button>
                  <small>
                    {[id, isLate(assignment.due, handIn.at) && 'late', ...notes].filter(Boolean).join(' · ')}
                  </small>
                </th>
                <td>
                  <b>{total}</b>
                </td>
                {cells.map(({ points, isOverridden }, index) => {
                  const mark = marks[items[index].id];
                  return (
                    <td
                      key={index}
                      data-tone={mark && (mark.isPassed ? 'settled' : 'changed')}
                    >{`${mark ? (mark.isPassed ? '✓' : '✗') : '–'} ${points}${isOverridden ? '*' : ''}`}</td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {open && <StudentWork row={open} items={items} saved={saved} onClose={() => setOpenKey(undefined)} />}
    </section>
  );
}
