import type { Probe, Statement, Touch } from './script.ts';
import { STEP_KINDS, type StepKind, type Stored, type Trace } from './trace.ts';

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: ArrayLike<number>, limit: number): number {
  let count = 0;
  for (let end = numbers.length; count < end;) {
    const middle = (count + end) >>> 1;
    if (numbers[middle] <= limit) count = middle + 1;
    else end = middle;
  }
  return count;
}

export const kindAt = ({ steps }: Trace, step: number): StepKind => STEP_KINDS[steps.kind[step]];

export const fileAt = ({ steps, calls }: Trace, step: number): string => calls[steps.call[step]].file;

export function statementAt(trace: Trace, step: number): Statement {
  return trace.scripts[fileAt(trace, step)].statements[trace.steps.statement[step]];
}

/** The calls that are under way, the innermost last. */
export function stackAt({ steps, calls }: Trace, step: number): number[] {
  const stack: number[] = [];
  for (let id = steps.call[step]; id >= 0; id = calls[id].caller) stack.push(id);
  return stack.reverse();
}

/** One reach into an object or a text. */
export interface Access extends Pick<Touch, 'kind' | 'indexer'> {
  /** The built-in or the program's own method, for a `call`. */
  method?: string;
  target: Stored;
  /** The index, key or field. For a call its first argument; for a turn the index, or the key in a map or set. */
  key: Stored;
  /** What was read, written or returned. */
  value: Stored;
  /** How the code spells the target and the key. */
  targetText: string;
  keyText?: string;
  probe: Probe;
}

/** In the order in which they happened. */
export function accessesAt(trace: Trace, step: number): Access[] {
  const { steps, touches } = trace;
  const { probes } = trace.scripts[fileAt(trace, step)];
  const accesses: Access[] = [];
  for (let at = steps.touched[step - 1] ?? 0; at < steps.touched[step]; at++) {
    const probe = probes[touches.probe[at]];
    const { kind, indexer, name, object, key } = probe.touch as Touch;
    accesses.push({
      kind,
      indexer,
      method: kind === 'call' ? name : undefined,
      target: touches.target[at],
      key: touches.key[at],
      value: touches.value[at],
      targetText: probes[object].text,
      keyText: key === undefined ? undefined : probes[key].text,
      probe,
    });
  }
  return accesses;
}
