import { useState } from 'react';
import type { Problem } from '../../src/engine/problem.ts';

export interface OpenTab {
  active: string;
  /** The active file's first type error. */
  typeError?: string;
  setTypeError(description: string | undefined): void;
  select(path: string): void;
  /** Stays on a file that a problem brought up, once the problem has gone. */
  keep(path: string): void;
}

/** A problem brings up its file, until the reader picks a tab. */
export function useTabs(paths: string[], problem: Problem | undefined): OpenTab {
  const [chosen, keep] = useState(paths[0]);
  const [dismissed, setDismissed] = useState<Problem>();
  const [typeError, setTypeError] = useState<string>();
  const wanted = [problem === dismissed ? undefined : problem?.file, chosen];
  return {
    active: wanted.find((path) => path && paths.includes(path)) ?? paths[0],
    typeError,
    setTypeError,
    select(path) {
      setDismissed(problem);
      setTypeError(undefined);
      keep(path);
    },
    keep,
  };
}
