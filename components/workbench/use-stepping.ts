import { useRef, useState } from 'react';
import type { Workspace } from '../../src/engine/compile/compile.ts';
import { ProblemError, type Place } from '../../src/engine/problem.ts';
import type { Recording } from '../../src/stepping/recording.ts';
import { recording } from './recording.ts';
import { prefetch, type Work } from './use-job.ts';

type View = typeof import('../stepper/Stepper.tsx');

const loadView = (): Promise<View> => import('../stepper/Stepper.tsx');
const NOT_LOADED = 'Step through could not be loaded. Check your connection and reload.';

/** Compiling fetches the shared module if the program needs it. */
export const prefetchStepping = (workspace: Workspace): void =>
  prefetch(({ prepare }) => Promise.all([loadView(), prepare(workspace, 'trace')]));

export interface Session {
  /** The same for the start of a run and for the whole of it. */
  key: number;
  /** As it was recorded, with any call that was added. */
  workspace: Workspace;
  recording: Recording;
  startAt: number;
  /** How far the page was scrolled when the reader asked. */
  scrolledFrom: number;
  /** Fetched while recording. Suspense would hold the first step back. */
  view: View;
}

export interface Stepping {
  session?: Session;
  /** They outlive a recording. */
  breakpoints: Place[];
  setBreakpoints(places: Place[]): void;
  /** Call it at the click. The work that it leads to opens a session. */
  begin(startAt: number): (workspace: Workspace) => Work;
  end(): void;
}

export function useStepping(): Stepping {
  const [session, setSession] = useState<Session>();
  const [breakpoints, setBreakpoints] = useState<Place[]>([]);
  const latestKey = useRef(0);
  const end = (): void => {
    latestKey.current++;
    setSession(undefined);
  };
  const begin: Stepping['begin'] = (startAt) => {
    end();
    const [key, askedAt] = [latestKey.current, performance.now()];
    const scrolledFrom = session?.scrolledFrom ?? scrollY;
    const loading = loadView().catch(() => undefined);
    return (workspace) => async (runner, options) => {
      const show = (shown: Recording): void =>
        void loading.then((view) => {
          if (view && key === latestKey.current)
            setSession({ key, workspace, recording: shown, startAt, scrolledFrom, view });
        });
      const status = await recording(workspace, { askedAt, startAt, show })(runner, options);
      if (!(await loading)) throw new ProblemError({ kind: 'import', message: NOT_LOADED });
      return status;
    };
  };
  return { session, breakpoints, setBreakpoints, begin, end };
}
