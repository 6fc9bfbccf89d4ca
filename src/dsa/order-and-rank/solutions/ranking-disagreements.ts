import { countInversionsByMerging } from '../inversions-by-merging.ts';

/**
 * The number of pairs that two rankings put in opposite orders. Both must
 * list the same names, once each.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function rankingDisagreements(
  first: readonly string[],
  second: readonly string[],
): number {
  const placeInFirst = new Map<string, number>();
  for (const name of first) placeInFirst.set(name, placeInFirst.size);

  const places: number[] = [];
  for (const name of second) {
    const place = placeInFirst.get(name);
    if (place === undefined) {
      throw new RangeError(`${name} is missing from the first ranking.`);
    }
    places.push(place);
  }
  return countInversionsByMerging(places);
}
