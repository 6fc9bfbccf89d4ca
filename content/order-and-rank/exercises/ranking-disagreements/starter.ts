import { countInversionsByMerging } from 'stepwise-dsa';

export function rankingDisagreements(
  first: readonly string[],
  second: readonly string[],
): number {
  // Which array of numbers has one inversion for each disagreement?
  return countInversionsByMerging([]);
}
