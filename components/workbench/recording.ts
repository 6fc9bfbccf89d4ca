import type { Workspace } from '../../src/engine/compile/compile.ts';
import { ProblemError } from '../../src/engine/problem.ts';
import type { Trace } from '../../src/engine/trace/trace.ts';
import type { Recording } from '../../src/stepping/recording.ts';
import type { Work } from './use-job.ts';

/** How long a reader waits for the whole run before being shown its start, in milliseconds. */
const PATIENCE = 80;
/** A bare start is held at least this long, since the program may turn out to do nothing. */
const GRACE = 60;

const countOf = (trace: Trace): number => trace.steps.kind.length;
/** Every trace has a start and an end. */
const hasSteps = (trace: Trace): boolean => countOf(trace) > 2;

interface Options {
  /** When the reader asked, by `performance.now()`. */
  askedAt: number;
  /** The start of a run is not shown until it has this step. */
  startAt: number;
  show(recording: Recording): void;
}

/** Records a run. `show` hears of it as it grows, and last with `isComplete`, even if it is cut short. */
export function recording(workspace: Workspace, { askedAt, startAt, show }: Options): Work {
  const { entry, files } = workspace;
  const ownFiles = [...new Set([entry, ...Object.keys(files)])];
  return async (runner, options) => {
    const program = await runner.prepare(workspace, 'trace');
    const sources = { ...runner.library?.files, ...files };
    let partial: Trace | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isShown = false;
    const onTrace = (trace: Trace): void => {
      partial = trace;
      if (countOf(trace) <= startAt) return;
      const showPartial = (): void => {
        isShown = true;
        show({ trace, sources, ownFiles, isComplete: false });
      };
      clearTimeout(timer);
      timer = setTimeout(
        showPartial,
        Math.max(askedAt + PATIENCE - performance.now(), hasSteps(trace) ? 0 : GRACE),
      );
    };
    const trace = await runner
      .perform({ kind: 'trace', program }, { ...options, onTrace })
      .catch((error: unknown): Trace => {
        if (!partial || !(error instanceof ProblemError)) throw error;
        return { ...partial, problem: error.problem };
      })
      .finally(() => clearTimeout(timer));
    if (isShown || hasSteps(trace)) show({ trace, sources, ownFiles, isComplete: true });
    else if (trace.problem) throw new ProblemError(trace.problem);
    else return 'There is nothing to step through yet. Add a line that calls your function.';
    return '';
  };
}
