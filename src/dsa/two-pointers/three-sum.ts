import { pairSumValues } from './pair-sum-values.ts';

/**
 * The t different triples of values that add up to `target`, each in order.
 * It tries every three cells, and leaves `items` as it is.
 *
 * @time O(n³)
 * @space O(n + t)
 */
export function threeSumByLoops(
  items: readonly number[],
  target: number,
): number[][] {
  const sorted = items.toSorted((a, b) => a - b);
  const triples = new Map<string, number[]>();
  for (let first = 0; first < sorted.length; first++) {
    for (let second = first + 1; second < sorted.length; second++) {
      for (let third = second + 1; third < sorted.length; third++) {
        if (sorted[first] + sorted[second] + sorted[third] !== target) continue;
        const triple = [sorted[first], sorted[second], sorted[third]];
        triples.set(triple.join(), triple);
      }
    }
  }
  return [...triples.values()];
}

/**
 * The t different triples of values that add up to `target`, each in order.
 * It leaves `items` as it is.
 *
 * @time O(n²)
 * @space O(n + t)
 */
export function threeSum(items: readonly number[], target: number): number[][] {
  const sorted = items.toSorted((a, b) => a - b);
  const triples: number[][] = [];
  for (let first = 0; first < sorted.length - 2; first++) {
    const smallest = sorted[first];
    if (first > 0 && smallest === sorted[first - 1]) continue;
    const pairs = pairSumValues(sorted, target - smallest, first + 1);
    for (const pair of pairs) triples.push([smallest, ...pair]);
  }
  return triples;
}
