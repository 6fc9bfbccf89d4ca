import {
  Suspense,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Workspace } from '../../src/engine/compile/compile.ts';
import type { Problem } from '../../src/engine/problem.ts';
import type { Files } from '../../src/engine/program.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';
import { switches } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useStored } from '../common/use-stored.ts';
import type { Recording } from '../stepper/Stepper.tsx';
import { recording, running } from './actions.ts';
import { CodePane } from './CodePane.tsx';
import { FileTools } from './FileTools.tsx';
import { lazyView } from './lazy-view.tsx';
import { Output } from './Output.tsx';
import { Tabs } from './Tabs.tsx';
import { useFiles, type OpenFiles } from './use-files.ts';
import { useJob, type Work } from './use-job.ts';
import { prefetchMeasure, useMeasure } from './use-measure.ts';
import { Versions } from './Versions.tsx';

const Stepper = lazyView('Step through', () => import('../stepper/Stepper.tsx'));

/** What an exercise uses to add its own controls. */
export interface Bench {
  open: OpenFiles;
  start(status: string, work: Work): void;
  /** Steps through the entry file with these statements added. */
  stepThrough(extra: string): void;
}

export interface WorkbenchProps {
  /** Where edits are saved. */
  id: string;
  /** The first is the entry. */
  files: Files;
  /** What the book's version printed at build time. */
  output?: OutputEntry[];
  /** The subject that Measure starts with, or false if the book's version has nothing to measure. */
  measures?: string | false;
  /** Called when the reader points at the workbench or moves the focus into it. */
  onApproach?(): void;
  /** The entry file's listing. */
  children?: ReactNode;
  mainButton?(bench: Bench): ReactNode;
  footer?(bench: Bench): ReactNode;
}

const LIVE_DELAY = 500;
/** What stands in for empty output, by status. */
const PLACEHOLDERS: Partial<Record<string, string>> = {
  '': 'Press Run to see what this prints.',
  'Finished.': 'Nothing was printed. To see a value, pass it to console.log.',
};

export function Workbench({
  id,
  files: book,
  output = [],
  measures,
  onApproach,
  children,
  mainButton,
  footer,
}: WorkbenchProps): ReactNode {
  const [entry] = Object.keys(book);
  const open = useFiles(id, book);
  const { files } = open;
  const job = useJob({ status: '', isBusy: false, output });
  const [chosenTab, setChosenTab] = useState(entry);
  const [recorded, setRecorded] = useState<Recording>();
  const [message, setMessage] = useState('');
  const [keystrokes, setKeystrokes] = useState(0);
  const [typeError, setTypeError] = useState<string>();
  const [keystrokesAtStart, setKeystrokesAtStart] = useState<number>();
  const [dismissed, setDismissed] = useState<Problem>();
  const isLive = useStored(() => switches.get('live')) ?? false;
  const root = useRef<HTMLDivElement>(null);
  // A problem brings up its file, until the reader picks a tab.
  const problemFile = job.problem !== dismissed && !isLive ? job.problem?.file : undefined;
  const active = [problemFile, chosenTab, entry].find((path) => path && path in files) ?? entry;

  const start = (status: string, work: Work): void => {
    setMessage('');
    setRecorded(undefined);
    setKeystrokesAtStart(keystrokes);
    job.start(status, work);
  };
  const run = (): void => start('Running…', running({ entry, files }));
  const record = (workspace: Workspace, extra: string): void =>
    start('Recording…', recording(workspace, extra, setRecorded));
  const stepThrough = (extra = ''): void => record({ entry, files }, extra);
  const measure = useMeasure({ entry: active, files }, measures || undefined, { ...job, start });
  const { measurement, panel } = measure;
  const bench: Bench = { open, start, stepThrough };

  const rerun = useEffectEvent(() => isLive && run());
  useEffect(() => {
    const timer = keystrokes > 0 ? setTimeout(rerun, LIVE_DELAY) : undefined;
    return () => clearTimeout(timer);
  }, [keystrokes]);

  const selectTab = (path: string): void => {
    setDismissed(job.problem);
    setTypeError(undefined);
    setChosenTab(path);
  };
  const runByKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  };
  const closeStepper = (): void => {
    setRecorded(undefined);
    job.clear();
    requestAnimationFrame(() => root.current?.querySelector<HTMLElement>('[data-opens-stepper]')?.focus());
  };
  const closeMeasurement = (): void => {
    measure.close();
    root.current?.querySelector<HTMLElement>('[data-opens-measurement]')?.focus();
  };
  const hasNoResult = mainButton && !job.status && !message && job.output.length === 0;
  const isBookOutput = job.status === '' && open.isEdited && output.length > 0;

  return (
    <div
      className="workbench"
      ref={root}
      onKeyDownCapture={runByKey}
      onPointerEnter={onApproach}
      onFocus={onApproach}
    >
      <div hidden={recorded !== undefined}>
        <div className="file-bar">
          <Tabs paths={Object.keys(files)} active={active} onSelect={selectTab} />
          <FileTools open={open} book={book} active={active} onReset={job.clear} onMessage={setMessage} />
        </div>
        <CodePane
          listing={children}
          isListingCurrent={active === entry && files[entry] === book[entry]}
          files={files}
          active={active}
          problem={job.problem}
          onTypeError={setTypeError}
          onChange={(path, code) => {
            setChosenTab(path);
            open.change(path, code);
            setKeystrokes((count) => count + 1);
          }}
        />
      </div>
      <div className="toolbar controls">
        {mainButton?.(bench)}
        <Button
          icon="play"
          look={mainButton ? undefined : 'primary'}
          title="Run (Ctrl+Enter or ⌘+Enter)"
          onClick={run}
        >
          Run
        </Button>
        <Button icon="stop" label="Stop" disabled={!job.isBusy} onClick={job.stop} />
        <Button icon="steps" data-opens-stepper onClick={() => stepThrough()}>
          Step through
        </Button>
        {(measures !== false || open.isEdited) && (
          <Button
            icon="chart"
            data-opens-measurement
            onPointerEnter={prefetchMeasure}
            onFocus={prefetchMeasure}
            onClick={measure.start}
          >
            Measure
          </Button>
        )}
        <label className="switch" title="Run again as you type">
          <input
            type="checkbox"
            role="switch"
            checked={isLive}
            onChange={(event) => switches.set('live', event.target.checked)}
          />
          Live
        </label>
      </div>
      {open.isOutdated && (
        <p className="notice">
          The book’s version of this code has changed since you edited it. Your edit is kept; Reset shows the
          new version.
        </p>
      )}
      {open.isEdited && <StorageWarning />}
      {recorded ? (
        <Suspense>
          <Stepper {...recorded} onClose={closeStepper} />
        </Suspense>
      ) : (
        <div className="result" data-empty={hasNoResult ? '' : undefined}>
          <div className="result-head">
            <span aria-hidden="true">{isBookOutput ? 'Output before your edits' : 'Output'}</span>
            <span role="status">{message || job.status}</span>
          </div>
          <Output entries={job.output} problem={job.problem} placeholder={PLACEHOLDERS[job.status]} />
        </div>
      )}
      {typeError && keystrokesAtStart === keystrokes && job.status !== '' && !job.problem && (
        <p className="notice">{`A type error does not stop a run, but there is one on ${typeError}`}</p>
      )}
      {measurement && panel && (
        <panel.MeasurePanel
          measurement={measurement}
          files={files}
          isSearching={measure.isSearching}
          isHidden={recorded !== undefined}
          onMeasure={measure.ask}
          onStepThrough={(replay) => record(measurement.workspace, replay)}
          onClose={closeMeasurement}
        />
      )}
      {footer?.(bench)}
      <Versions open={open} />
    </div>
  );
}
