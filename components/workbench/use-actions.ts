import { useEffect, useEffectEvent, useState } from 'react';
import type { Workspace } from '../../src/engine/compile/compile.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';
import type { Moment } from '../../src/links/share.ts';
import { switches } from '../../src/storage/work.ts';
import { useStored } from '../common/use-stored.ts';
import { running, withCall, type AddedCall } from './actions.ts';
import { useJob, type Work } from './use-job.ts';
import { useStepping, type Stepping } from './use-stepping.ts';

const LIVE_DELAY = 500;

export interface Actions {
  job: ReturnType<typeof useJob>;
  stepping: Stepping;
  isLive: boolean;
  /** Shown in place of the job's status until the next job. */
  message: string;
  /** Whether the last job saw the code as it is now. */
  isJobCurrent: boolean;
  say(message: string): void;
  noteKeystroke(): void;
  start(status: string, work: Work): void;
  run(): void;
  stepThrough(): void;
  /** Steps through a workspace with these statements added to its entry file. */
  replay(extra: string, recorded?: Workspace): void;
}

interface Options {
  output: OutputEntry[];
  addedCall?: AddedCall;
  moment?: Moment;
}

/** What a workbench's buttons do. One job runs at a time, and any job ends a session of stepping. */
export function useActions(workspace: Workspace, { output, addedCall, moment }: Options): Actions {
  const job = useJob({ status: '', isBusy: false, output });
  const stepping = useStepping();
  const [message, say] = useState('');
  const [keystrokes, setKeystrokes] = useState(0);
  const [keystrokesAtStart, setKeystrokesAtStart] = useState<number>();
  const isLive = useStored(() => switches.get('live')) ?? false;

  const launch = (status: string, work: Work): void => {
    say('');
    setKeystrokesAtStart(keystrokes);
    job.start(status, work);
  };
  const start = (status: string, work: Work): void => {
    stepping.end();
    launch(status, work);
  };
  const record = (recorded: Workspace, added: AddedCall | undefined, startAt = 0): void =>
    launch('Recording…', withCall(recorded, added, stepping.begin(startAt)));
  const run = (): void => start('Running…', withCall(workspace, addedCall, running));

  // A reader who has just asked for something else keeps it.
  const rerun = useEffectEvent(() => isLive && keystrokesAtStart !== keystrokes && run());
  useEffect(() => {
    const timer = keystrokes > 0 ? setTimeout(rerun, LIVE_DELAY) : undefined;
    return () => clearTimeout(timer);
  }, [keystrokes]);

  return {
    job,
    stepping,
    isLive,
    message,
    isJobCurrent: keystrokesAtStart === keystrokes,
    say,
    noteKeystroke: () => setKeystrokes((count) => count + 1),
    start,
    run,
    stepThrough: () =>
      record({ ...workspace, entry: moment?.entry ?? workspace.entry }, addedCall, moment?.step),
    replay: (extra, recorded = workspace) => record(recorded, () => extra),
  };
}
