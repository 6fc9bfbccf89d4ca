import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { JobOptions } from '../../src/engine/jobs.ts';
import { ProblemError, type Problem } from '../../src/engine/problem.ts';
import type { OutputEntry } from '../../src/engine/run/console.ts';

export type Runner = typeof import('../../src/sandbox/runner.ts');

let loaded: Runner | undefined;

export async function loadRunner(): Promise<Runner> {
  return (loaded ??= await import('../../src/sandbox/runner.ts'));
}

/** Fetches what a click is likely to need. If that fails, the click will say so. */
export function prefetch(load: (runner: Runner) => Promise<unknown>): void {
  loadRunner()
    .then(load)
    .catch(() => {});
}

export interface JobState {
  status: string;
  isBusy: boolean;
  output: OutputEntry[];
  problem?: Problem;
}

/** Does the work, and returns what the status line should say. */
export type Work = (runner: Runner, options: JobOptions) => Promise<string>;

const OUTPUT_INTERVAL = 60;

/** One job at a time: starting another stops the one before. */
export function useJob(
  initial: JobState,
): JobState & { start(status: string, work: Work): void; stop(): void; clear(): void } {
  const [state, setState] = useState(initial);
  const current = useRef<AbortController>(undefined);
  useEffect(() => () => current.current?.abort(), []);

  const run = async (status: string, work: Work): Promise<void> => {
    current.current?.abort();
    const controller = (current.current = new AbortController());
    const output: OutputEntry[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (next: Omit<JobState, 'output'>): void => {
      clearTimeout(timer);
      timer = undefined;
      if (current.current === controller) setState({ ...next, output: [...output] });
    };
    const showProgress = (): void => show({ status, isBusy: true });
    const onOutput = (entry: OutputEntry): void => {
      if (output.push(entry) === 1) flushSync(showProgress);
      else timer ??= setTimeout(showProgress, OUTPUT_INTERVAL);
    };
    showProgress();
    try {
      show({
        status: await work(loaded ?? (await loadRunner()), { onOutput, signal: controller.signal }),
        isBusy: false,
      });
    } catch (error) {
      const problem: Problem =
        error instanceof ProblemError
          ? error.problem
          : {
              kind: 'error',
              message: `The runner could not start. Check your connection and reload. (${String(error)})`,
            };
      const wasStopped = controller.signal.aborted;
      show({
        status: wasStopped ? 'Stopped.' : 'Ended with an error.',
        isBusy: false,
        problem: wasStopped ? undefined : problem,
      });
    }
  };

  return {
    ...state,
    start: (status, work) => void run(status, work),
    stop: () => current.current?.abort(),
    clear() {
      current.current?.abort();
      current.current = undefined;
      setState(initial);
    },
  };
}
