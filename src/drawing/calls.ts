import { drawStack } from './collections.ts';
import { textOf, type Box, type Shape, type Sheet } from './shapes.ts';
import { drawForest, type Branch } from './tree.ts';

export interface CallRecord {
  id: number;
  /** The id of the call that made this one. */
  caller: number;
  label: string;
  /** Set once it has returned; empty for a call that returns nothing. */
  result?: string;
}

const keyOf = (id: number): string => `call ${id}`;

/**
 * The calls so far: the running one looked at, the finished ones settled. Given
 * the `plan` of the whole run, later calls are outlined, and no call ever moves.
 */
export function drawCallTree(
  calls: CallRecord[],
  current: number,
  room: number,
  plan: CallRecord[] = calls,
): Shape[] {
  const isChain = plan.every(({ id, caller }) => caller === id - 1);
  const branches = new Map<number, Branch>();
  const roots: Branch[] = [];
  for (const { id, caller, label, result } of plan) {
    const tone = id === current ? 'look' : calls[id]?.result === undefined ? undefined : 'settled';
    const branch: Branch = {
      key: keyOf(id),
      text: label,
      children: [],
      tone,
      note: isChain ? undefined : result ? `→ ${result}` : ' ',
    };
    branches.set(id, branch);
    (branches.get(caller)?.children ?? roots).push(branch);
  }
  return drawForest(roots, room).flatMap((shape): Shape[] => {
    const id = /call (\d+)$/.exec(shape.key)?.[1];
    if (id === undefined) return [shape];
    const call = calls.at(Number(id));
    if (!call) return outlineOf(shape);
    if (shape.kind === 'label' && !call.result) return [];
    return isChain && shape.kind === 'box' && call.result
      ? [shape, resultBeside(shape, call.result)]
      : [shape];
  });
}

/** It has a key of its own, so that the call counts as new when it comes. */
function outlineOf(shape: Shape): Shape[] {
  return shape.kind === 'box' ? [{ ...shape, key: `later ${shape.key}`, text: '', look: 'empty' }] : [];
}

/** In a chain, a note beneath a call would lie across the edge to the next. */
function resultBeside({ key, x, y, width }: Box, result: string): Shape {
  const text = `→ ${result}`;
  return {
    kind: 'label',
    key: `note ${key}`,
    role: 'weight',
    text,
    x: x + width / 2 + 8,
    y,
    anchor: 'start',
  };
}

export function drawCallStack(calls: CallRecord[], sheet: Sheet): Shape[] {
  const result = calls.at(-1)?.result;
  return drawStack(
    calls.map(({ label }) => label),
    { ...sheet, marks: new Map([[calls.length - 1, 'look']]) },
    26,
    result === undefined ? '← running' : `← returns ${result && textOf(result, 6)}`.trim(),
  );
}
