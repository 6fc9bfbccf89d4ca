import { sampleOf } from '../../engine/collections.ts';
import { entriesIn, isBornEmpty, refOf, stateAt } from '../../engine/trace/contents.ts';
import type { Trace } from '../../engine/trace/trace.ts';

const MOST_TRIED = 200;
const MOST_STEPS = 40_000;

/**
 * Nested dictionaries may be a table or a trie, and their contents cannot tell which. They are nodes if the code
 * walks down them: one expression reaches into the very dictionary that it gave last time.
 */
export function walkedDictionaries(trace: Trace, dictionaries: number[]): Set<number> {
  const inside = (id: number): number[] =>
    entriesIn(stateAt(trace, id, Infinity), MOST_TRIED)
      .map(([, value]) => refOf(value))
      .filter((each) => isBornEmpty(trace, each));
  const walked = new Set<number>();
  if (!sampleOf(dictionaries, MOST_TRIED).some((id) => inside(id).length > 0)) return walked;

  const { steps, touches, calls } = trace;
  const files = Object.keys(trace.scripts);
  const lastGiven = new Map<number, number>();
  const targets = new Map<number, Set<number>>();
  const walkers = new Set<number>();
  for (let step = 0, at = 0; step < Math.min(steps.touched.length, MOST_STEPS); step++) {
    for (; at < steps.touched[step]; at++) {
      const target = refOf(touches.target[at]);
      if (!isBornEmpty(trace, target)) continue;
      const site = touches.probe[at] * files.length + files.indexOf(calls[steps.call[step]].file);
      const given = refOf(touches.value[at]);
      if (lastGiven.get(site) === target && given !== target) walkers.add(site);
      lastGiven.set(site, given === target ? -1 : given);
      targets.set(site, (targets.get(site) ?? new Set<number>()).add(target));
    }
  }
  for (const site of walkers) for (const id of targets.get(site) ?? []) walked.add(id);
  for (const id of walked) for (const each of inside(id)) walked.add(each);
  return walked;
}
