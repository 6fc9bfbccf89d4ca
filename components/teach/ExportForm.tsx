import { useState, type ReactNode } from 'react';
import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import { exportWarnings, importAdvice } from '../../src/classroom/export-warnings.ts';
import { CSV_FORMATS, gradebookCsv, UNITS, type CsvOptions } from '../../src/classroom/gradebook-csv.ts';
import type { Gradebook } from '../../src/classroom/gradebook.ts';
import { download, fileNamePart } from '../../src/links/download.ts';
import { fingerprint } from '../../src/text/fingerprint.ts';
import { plural } from '../../src/text/plural.ts';
import { downloaded, SEVEN_DAYS } from '../../src/storage/keeping.ts';
import { Button } from '../common/Button.tsx';
import { Choices } from '../common/Choices.tsx';
import { useReport } from '../common/use-report.tsx';

interface Props {
  book: Gradebook;
  assignment: Assignment;
  onDelete(): void;
}

export function ExportForm({ book, assignment, onDelete }: Props): ReactNode {
  const [format, setFormat] = useState<CsvOptions['format']>('plain');
  const [unit, setUnit] = useState<CsvOptions['unit']>();
  const [hasZeros, setHasZeros] = useState(false);
  const [report, attempt] = useReport();
  // A new item in Moodle is out of 100.
  const options = { format, unit: unit ?? (format === 'moodle' ? 'percent' : 'points'), hasZeros };
  const [warnings, advice] = [exportWarnings(book, options), importAdvice(book, options)];
  const scores = fingerprint(JSON.stringify(book.rows.map(({ name, id, total }) => [name, id, total])));
  const save = (): string => {
    const name = `${fileNamePart(titleOf(assignment))}-${format}.csv`;
    download(name, gradebookCsv(book, assignment, options), 'text/csv');
    downloaded.set(assignment.id, scores);
    return `Saved ${name}.`;
  };
  return (
    <>
      <div className="button-row">
        <Choices label="Format" options={CSV_FORMATS} value={format} onChange={setFormat} />
        {format !== 'plain' && (
          <Choices label="Grades as" options={UNITS} value={options.unit} onChange={setUnit} />
        )}
        {book.absent.length > 0 && (
          <label className="switch">
            <input
              type="checkbox"
              checked={hasZeros}
              onChange={({ target }) => setHasZeros(target.checked)}
            />
            Give zeros to students with no hand-in
          </label>
        )}
      </div>
      {warnings.length > 0 && (
        <div className="notice warning" role="group" aria-label="Before you download">
          <b>Before you download</b>
          <ul>
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </div>
      )}
      {advice && (
        <p className="notice">
          {advice}
          {!hasZeros &&
            book.absent.length > 0 &&
            ` The file leaves out ${plural(book.absent.length, 'student')} with no hand-in, whose grades stay as they are.`}
        </p>
      )}
      <div className="button-row">
        <Button look="primary" onClick={() => void attempt(save)}>
          Download gradebook
        </Button>
        <Button
          look="quiet"
          onClick={() =>
            confirm('Delete this assignment’s results and overrides from this browser?') && onDelete()
          }
        >
          Delete these results
        </Button>
      </div>
      {report}
      {book.rows.length > 0 && downloaded.get(assignment.id) !== scores && (
        <p className="fine-print">{`These grades are not downloaded yet, and are saved only in this browser. ${SEVEN_DAYS}`}</p>
      )}
    </>
  );
}
