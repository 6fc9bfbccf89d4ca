import { useEffect, useRef, type ReactNode } from 'react';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { Output } from './Output.tsx';
import type { Actions } from './use-actions.ts';
import type { OpenFiles } from './use-files.ts';
import type { Measuring } from './use-measure.ts';
import { Versions } from './Versions.tsx';

/** What stands in for empty output, by status. */
const PLACEHOLDERS: Partial<Record<string, string>> = {
  '': 'Press Run to see what this prints.',
  'Finished.': 'Nothing was printed. To see a value, pass it to console.log.',
};

interface Props {
  open: OpenFiles;
  actions: Actions;
  measure: Measuring;
  typeError?: string;
  /** Whether the output folds away while there is nothing in it. */
  isFolding: boolean;
  onMeasurementClosed(): void;
  children?: ReactNode;
}

/** All that comes after the toolbar. In a full window it scrolls by itself. */
export function Results({
  open,
  actions,
  measure,
  typeError,
  isFolding,
  onMeasurementClosed,
  children,
}: Props): ReactNode {
  const { job, message, stepping } = actions;
  const { measurement, panel, isSearching } = measure;
  const pane = useRef<HTMLDivElement>(null);
  const isEmpty = !job.status && !message && job.output.length === 0;
  const isBookOutput = job.status === '' && open.isEdited && job.output.length > 0;
  const hasMeasurement = measurement !== undefined;

  // What the reader asked for last is brought into the pane.
  useEffect(() => {
    if (!job.isBusy) return;
    const wanted = isSearching ? pane.current?.querySelector<HTMLElement>('.panel') : undefined;
    pane.current?.scrollTo(0, wanted ? wanted.offsetTop - pane.current.offsetTop : 0);
  }, [job.isBusy, isSearching, hasMeasurement]);

  return (
    <div className="after-toolbar" ref={pane}>
      {open.isOutdated && (
        <p className="notice">
          The book’s version of this code has changed since you edited it. Your edit is kept; Reset shows the
          new version.
        </p>
      )}
      {open.isEdited && <StorageWarning />}
      {!stepping.session && (
        <div className="result" data-empty={isFolding && isEmpty ? '' : undefined}>
          <div className="result-head">
            <span aria-hidden="true">{isBookOutput ? 'Output before your edits' : 'Output'}</span>
            <span role="status">{message || job.status}</span>
          </div>
          <Output entries={job.output} problem={job.problem} placeholder={PLACEHOLDERS[job.status]} />
        </div>
      )}
      {typeError && actions.isJobCurrent && job.status !== '' && !job.problem && (
        <p className="notice">{`A type error does not stop a run, but there is one on ${typeError}`}</p>
      )}
      {children}
      {measurement && panel && (
        <panel.MeasurePanel
          measurement={measurement}
          files={open.files}
          isSearching={isSearching}
          isHidden={stepping.session !== undefined}
          onMeasure={measure.ask}
          onStepThrough={(replay) => actions.replay(replay, measurement.workspace)}
          onClose={() => {
            measure.close();
            onMeasurementClosed();
          }}
        />
      )}
      <Versions open={open} />
    </div>
  );
}
