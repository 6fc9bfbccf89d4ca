import { settling } from './identity/credit.ts';
import {
  answerIn,
  keyOf,
  recordsOf,
  type Change,
  type Graded,
  type RecordOf,
  type Results,
} from './results.ts';

export type Override = RecordOf<'override'>;

/** Finds the overrides that were made on any of a student's files, in the order of the files. */
export function overridesIn(results: Results): (files: Graded[]) => Override[] {
  const byFile = Map.groupBy(recordsOf(results, 'override'), ({ of }) => of);
  return (files) => files.flatMap((file) => byFile.get(keyOf(file)) ?? []);
}

/** Those that are for the answer which `file` holds. */
export const overridesFor = (overrides: Override[], file: Graded, item: string): Override[] =>
  overrides.filter((each) => each.item === item && each.answer === answerIn(file.handIn, item));

/** Sets the points for the answer in `file`. Without points, the checks decide again. */
export function overriding(overrides: Override[], file: Graded, item: string, points?: number): Change {
  const answer = answerIn(file.handIn, item);
  return {
    remove: overridesFor(overrides, file, item),
    add: points === undefined ? [] : [{ kind: 'override', of: keyOf(file), item, answer, points }],
  };
}

/** Deletes files. An override moves to a file that is kept, if that holds the same answer. */
export function discarding(files: Graded[], kept: Graded[], overrides: Override[]): Change {
  const keys = files.map(keyOf);
  const orphans = overrides.filter(({ of }) => keys.includes(of));
  const settlements = settling({ records: files }, undefined).remove ?? [];
  const add = orphans.flatMap((override) => {
    const heir = kept.find(({ handIn }) => answerIn(handIn, override.item) === override.answer);
    return heir ? { ...override, of: keyOf(heir) } : [];
  });
  return { remove: [...files, ...settlements, ...orphans], add };
}
