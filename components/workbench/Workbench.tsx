import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Files } from '../../src/engine/program.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';
import type { Moment } from '../../src/links/share.ts';
import type { AddedCall } from './actions.ts';
import { CodePane } from './CodePane.tsx';
import { FileTools } from './FileTools.tsx';
import { Results } from './Results.tsx';
import { SteppingBox } from './SteppingBox.tsx';
import { Tabs } from './Tabs.tsx';
import { Toolbar } from './Toolbar.tsx';
import { useActions, type Actions } from './use-actions.ts';
import { useFiles, type OpenFiles } from './use-files.ts';
import { useMeasure } from './use-measure.ts';
import { prefetchStepping } from './use-stepping.ts';
import { useTabs, type OpenTab } from './use-tabs.ts';

/** What an exercise or the playground uses to add its own controls. */
export interface Bench {
  open: OpenFiles;
  tab: OpenTab;
  actions: Actions;
}

interface Props {
  /** Where edits are saved. */
  id: string;
  /** The first is the entry. */
  files: Files;
  /** What the book's version printed at build time. */
  output?: OutputEntry[];
  /** The subject that Measure starts with, or false if the book's version has nothing to measure. */
  measures?: string | false;
  /** For Run and Step through, but for nothing else. */
  addedCall?: AddedCall;
  /** Where Step through starts. */
  moment?: Moment;
  /** Called when the reader points at the workbench or moves the focus into it. */
  onApproach?(): void;
  /** The entry file's listing. */
  children?: ReactNode;
  /** Goes under the editor. */
  input?: ReactNode;
  header?(bench: Bench): ReactNode;
  afterTabs?(bench: Bench): ReactNode;
  mainButton?(bench: Bench): ReactNode;
  footer?(bench: Bench): ReactNode;
}

export function Workbench(props: Props): ReactNode {
  const { id, files: book, output = [], measures, addedCall, moment, onApproach, mainButton } = props;
  const [entry] = Object.keys(book);
  const open = useFiles(id, book);
  const { files } = open;
  const paths = Object.keys(files);
  const actions = useActions({ entry, files }, { output, addedCall, moment });
  const { job, stepping, isLive, start } = actions;
  const tab = useTabs(paths, isLive ? undefined : job.problem);
  const { active } = tab;
  const measure = useMeasure({ entry: active, files }, measures || undefined, { ...job, start });
  const root = useRef<HTMLDivElement>(null);
  const bench: Bench = { open, tab, actions };

  const focus = (selector: string): void => root.current?.querySelector<HTMLElement>(selector)?.focus();
  const runByKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    actions.run();
  };
  const closeStepper = (): void => {
    flushSync(() => {
      stepping.end();
      job.clear();
    });
    focus('[data-opens-stepper]');
  };

  return (
    <div
      className="workbench"
      ref={root}
      onKeyDownCapture={runByKey}
      onPointerEnter={onApproach}
      onFocus={onApproach}
    >
      <div className="editing" hidden={stepping.session !== undefined}>
        {props.header?.(bench)}
        <div className="file-bar">
          <Tabs paths={paths} active={active} onSelect={tab.select} />
          {props.afterTabs?.(bench)}
          <FileTools open={open} book={book} active={active} onReset={job.clear} onMessage={actions.say} />
        </div>
        <CodePane
          listing={props.children}
          isListingCurrent={active === entry && files[entry] === book[entry]}
          files={files}
          active={active}
          problem={job.problem}
          onTypeError={tab.setTypeError}
          onChange={(path, code) => {
            tab.keep(path);
            open.change(path, code);
            actions.noteKeystroke();
          }}
        />
        {props.input}
      </div>
      <SteppingBox {...stepping} first={entry} onClose={closeStepper}>
        <Toolbar
          mainButton={mainButton?.(bench)}
          isBusy={job.isBusy}
          isLive={isLive}
          onRun={actions.run}
          onStop={job.stop}
          onStepThrough={actions.stepThrough}
          onNearStepThrough={() => prefetchStepping({ entry, files })}
          onMeasure={measures !== false || open.isEdited ? measure.start : undefined}
        />
      </SteppingBox>
      <Results
        {...bench}
        measure={measure}
        typeError={tab.typeError}
        isFolding={mainButton !== undefined}
        onMeasurementClosed={() => focus('[data-opens-measurement]')}
      >
        {props.footer?.(bench)}
      </Results>
    </div>
  );
}
