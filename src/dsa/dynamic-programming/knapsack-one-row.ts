import { requireKnapsack } from './require-knapsack.ts';

/**
 * The highest total value within `capacity`, keeping one row of the table.
 *
 * @time O(n × capacity)
 * @space O(capacity)
 */
export function knapsackOneRow(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): number {
  requireKnapsack(weights, values, capacity);
  const best = new Array<number>(capacity + 1).fill(0);
  for (let item = 0; item < weights.length; item++) {
    // Downward, so that the cell being read does not include this item yet.
    for (let room = capacity; room >= weights[item]; room--) {
      const take = values[item] + best[room - weights[item]];
      best[room] = Math.max(best[room], take);
    }
  }
  return best[capacity];
}
