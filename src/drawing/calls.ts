import { drawStack } from './collections.ts';
import type { Shape, Sheet } from './shapes.ts';
import { drawForest, type Branch } from './tree.ts';

export interface CallRecord {
  id: number;
  /** The id of the call that made this one. */
  caller: number;
  label: string;
  /** Set once it has returned; empty for a call that returns nothing. */
  result?: string;
}

/** The calls so far: the running one looked at, the finished ones settled. */
export function drawCallTree(calls: CallRecord[], current: number, room: number): Shape[] {
  const branches = new Map<number, Branch>();
  const roots: Branch[] = [];
  for (const { id, caller, label, result } of calls) {
    const tone = id === current ? 'look' : result === undefined ? undefined : 'settled';
    const branch: Branch = {
      key: `call ${id}`,
      text: label,
      children: [],
      tone,
      note: result ? `→ ${result}` : ' ',
    };
    branches.set(id, branch);
    (branches.get(caller)?.children ?? roots).push(branch);
  }
  return drawForest(roots, room);
}

export function drawCallStack(calls: CallRecord[], sheet: Sheet): Shape[] {
  const labels = calls.map(({ label, result }) => (result ? `${label} → ${result}` : label));
  return drawStack(labels, { ...sheet, marks: new Map([[calls.length - 1, 'look']]) }, 26, '← running');
}
