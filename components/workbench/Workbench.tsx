import {
  lazy,
  Suspense,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { Subject } from '../../src/engine/measure/measure.ts';
import type { Problem } from '../../src/engine/problem.ts';
import type { Files } from '../../src/engine/program.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';
import { switches } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useStored } from '../common/use-stored.ts';
import type { Measurement } from '../measure/MeasurePanel.tsx';
import type { Recording } from '../stepper/Stepper.tsx';
import { measuring, recording, running } from './actions.ts';
import { CodePane } from './CodePane.tsx';
import { FileTools } from './FileTools.tsx';
import { Output } from './Output.tsx';
import { Tabs } from './Tabs.tsx';
import { useFiles, type OpenFiles } from './use-files.ts';
import { useJob, type Work } from './use-job.ts';
import { Versions } from './Versions.tsx';

const Stepper = lazy(() => import('../stepper/Stepper.tsx'));
const MeasurePanel = lazy(() => import('../measure/MeasurePanel.tsx'));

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
  const [measurement, setMeasurement] = useState<Measurement>();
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
  const stepThrough = (extra = ''): void =>
    start(
      'Recording…',
      recording({ entry, files: { ...files, [entry]: `${files[entry]}\n${extra}` } }, setRecorded),
    );
  const measure = (subjects?: Subject[]): void =>
    start('Measuring…', measuring({ entry: active, files }, subjects, setMeasurement));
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
  const isBookOutput = job.status === '' && open.isEdited && output.length > 0;

  return (
    <div className="workbench" ref={root} onKeyDownCapture={runByKey}>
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
        <Button icon="chart" onClick={() => measure()}>
          Measure
        </Button>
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
        <div className="result" data-empty={mainButton && !job.status && !message ? '' : undefined}>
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
      {measurement && !recorded && (
        <Suspense>
          <MeasurePanel
            key={JSON.stringify(measurement.parameters)}
            measurement={measurement}
            onMeasure={measure}
            onClose={() => setMeasurement(undefined)}
          />
        </Suspense>
      )}
      {footer?.(bench)}
      <Versions open={open} />
    </div>
  );
}
