import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import { resolveItems, type Catalog } from '../../src/classroom/catalog.ts';
import { gradebookOf } from '../../src/classroom/gradebook.ts';
import { recordsOf } from '../../src/classroom/results.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';
import { droppedFiles, named, type NamedFile } from './dropped-files.ts';
import { Findings } from './Findings.tsx';
import { gradeFiles } from './grade-files.ts';
import { GradebookTable } from './GradebookTable.tsx';
import { RosterForm } from './RosterForm.tsx';
import { useResults } from './use-results.ts';

export default function GradePanel({
  assignment,
  catalog,
}: {
  assignment: Assignment;
  catalog: Catalog;
}): ReactNode {
  const saved = useResults(assignment.id);
  const [report, attempt] = useReport();
  const [progress, setProgress] = useState<{ done: number; total: number }>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);
  const { known: items, missing } = useMemo(() => resolveItems(assignment, catalog), [assignment, catalog]);
  const isBusy = progress !== undefined;
  // Drawn once at the end: redrawing it for each student would be quadratic.
  const book = useMemo(
    () => (isBusy ? undefined : gradebookOf(items, saved.results)),
    [isBusy, items, saved.results],
  );

  const grade = (files: NamedFile[] | Promise<NamedFile[]>): void =>
    void attempt(async () => {
      if (running.current) throw new Error('Grading is still running. Add these files once it ends.');
      if (items.length === 0)
        throw new Error(
          'This assignment has no items. Choose the one that you sent, or open its link under Course.',
        );
      const { signal } = (running.current = new AbortController());
      setProgress({ done: 0, total: 0 });
      try {
        return await gradeFiles(await files, assignment, items, {
          signal,
          onRecords: saved.add,
          onProgress: setProgress,
        });
      } finally {
        running.current.abort();
        running.current = undefined;
        setProgress(undefined);
      }
    });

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
        </section>
        <RosterForm
          roster={recordsOf(saved.results, 'roster')[0]?.entries ?? []}
          onChange={(entries) => saved.add([{ kind: 'roster', entries }])}
        />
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
      {book && <Findings book={book} items={items} saved={saved} />}
      {book && book.rows.length > 0 && (
        <GradebookTable book={book} items={items} assignment={assignment} saved={saved} />
      )}
    </>
  );
}
