import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { titleOf } from '../../src/classroom/assignment.ts';
import { resolveItems, type Catalog } from '../../src/classroom/catalog.ts';
import { gradebookOf } from '../../src/classroom/gradebook.ts';
import { recordsOf } from '../../src/classroom/results.ts';
import type { NamedFile } from '../../src/classroom/unpack-files.ts';
import { sent } from '../../src/classroom/versions.ts';
import { plural } from '../../src/text/plural.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';
import { Conflicts } from './Conflicts.tsx';
import { droppedFiles, named } from './dropped-files.ts';
import { ExportForm } from './ExportForm.tsx';
import { Findings } from './Findings.tsx';
import { checkAgain, gradeFiles, type Listener } from './grade-files.ts';
import { GradebookTable } from './GradebookTable.tsx';
import { RosterForm } from './RosterForm.tsx';
import type { Teaching } from './use-course.ts';
import { useResults } from './use-results.ts';
import { useRoster } from './use-roster.ts';

export default function GradePanel({ catalog, ...teaching }: Teaching & { catalog: Catalog }): ReactNode {
  const { assignment } = teaching;
  const saved = useResults(assignment.id);
  const savedRoster = useRoster(teaching, saved);
  const [report, attempt] = useReport();
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const { known: items, missing } = useMemo(() => resolveItems(assignment, catalog), [assignment, catalog]);
  const [isBusy, { roster }, { results }] = [progress !== undefined, savedRoster, saved];
  // Drawn once at the end: redrawing it for each student would be quadratic.
  const book = useMemo(() => {
    const sentOut = sent.get(assignment.id) ?? [];
    return isBusy ? undefined : gradebookOf({ items, current: assignment.items, sentOut, roster, results });
  }, [isBusy, items, assignment, roster, results]);

  const run = (work: (listener: Listener) => Promise<string>): void =>
    void attempt(async () => {
      if (running.current) throw new Error('Grading is still running. Add these files once it ends.');
      if (items.length === 0)
        throw new Error(
          'This assignment has no items. Choose the one that you sent, or open its link under Course.',
        );
      const { signal } = (running.current = new AbortController());
      setProgress({ done: 0, total: 0 });
      try {
        return await work({ signal, onChange: saved.change, onProgress: setProgress });
      } finally {
        running.current.abort();
        running.current = undefined;
        setProgress(undefined);
      }
    });
  const grade = (files: NamedFile[] | Promise<NamedFile[]>): void =>
    run(async (listener) => gradeFiles(await files, assignment, items, listener));
  const retry = (): void =>
    run(
      async (listener) =>
        (await checkAgain(recordsOf(results, 'graded'), items, listener)) || 'Every answer is checked.',
    );

  return (
    <>
      <div className="desk">
        <section
          className="tile tool drop-zone"
          aria-label="Hand-ins"
          onDragOver={(event) => event.preventDefault()}
          onDrop={(event) => {
            event.preventDefault();
            grade(droppedFiles(event.dataTransfer));
          }}
        >
          <h2>{`Drop the hand-ins for “${titleOf(assignment)}” here`}</h2>
          <p>Files, a folder, or the zip from your LMS. Every answer is checked again, in this browser.</p>
          <div className="button-row">
            <FileButton picks="many" onFiles={(files) => grade(files.map(named))}>
              Choose files
            </FileButton>
            <FileButton picks="folder" onFiles={(files) => grade(files.map(named))}>
              Choose a folder
            </FileButton>
            {progress && <Button onClick={() => running.current?.abort()}>Cancel</Button>}
          </div>
          {progress ? (
            <label className="field">
              {`Graded ${progress.done} of ${progress.total}`}
              <progress value={progress.done} max={progress.total || 1} />
            </label>
          ) : undefined}
          {report}
          {book && book.conflicts.length > 0 && (
            <p
              className="notice warning"
              role="status"
            >{`Credited to nobody until you say whose, below: ${plural(book.conflicts.length, 'hand-in')}.`}</p>
          )}
        </section>
        <RosterForm {...savedRoster} />
      </div>
      {saved.isUnsaved && (
        <p className="notice warning" role="alert">
          These results are not being saved, because this browser’s storage is full or blocked. Download the
          gradebook before you leave.
        </p>
      )}
      {missing.length > 0 && (
        <p className="notice warning">
          The book no longer has {missing.join(', ')}. Those points are left out.
        </p>
      )}
      {book && <Conflicts book={book} saved={saved} />}
      {book && <Findings book={book} saved={saved} onCheckAgain={retry} />}
      {book && recordsOf(results, 'graded').length > 0 && (
        <section className="tool" aria-label="Gradebook">
          <ExportForm book={book} assignment={assignment} onDelete={saved.clear} />
          {book.rows.length > 0 && <GradebookTable book={book} assignment={assignment} saved={saved} />}
        </section>
      )}
    </>
  );
}
