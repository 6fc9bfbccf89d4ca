import { refOf, stateAt } from '../../engine/trace/contents.ts';
import { kindAt } from '../../engine/trace/replay.ts';
import type { Stored, Trace } from '../../engine/trace/trace.ts';

const MOST_FRAMES = 40;
const MOST_PARTS = 8;

/**
 * The objects that the innermost calls are holding on to: in their variables, or as results that a statement has
 * yet to use. A tree that is built from the bottom up is nowhere else.
 */
export function waitingAt(trace: Trace, step: number): number[] {
  const { steps, calls } = trace;
  const values: Stored[] = kindAt(trace, step) === 'return' ? [calls[steps.call[step]].result] : [];
  let part = step;
  for (let id = steps.call[step], count = 0; id >= 0 && count < MOST_FRAMES; id = calls[id].caller, count++) {
    values.push(...(stateAt(trace, calls[id].scopes[0].object, step)?.values ?? []));
    const isWaiting = steps.call[part] === id && kindAt(trace, part) === 'calling';
    for (let left = isWaiting ? MOST_PARTS : 0; left > 0 && steps.earlier[part] >= 0; left--) {
      if (kindAt(trace, part - 1) === 'return') values.push(calls[steps.call[part - 1]].result);
      part = steps.earlier[part];
    }
    part = calls[id].firstStep - 1;
  }
  return [...new Set(values.map(refOf))].filter((id) => id >= 0).reverse();
}
