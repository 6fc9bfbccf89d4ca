import { knapsackOneRow } from '../knapsack-one-row.ts';

/**
 * The smallest difference in weight between two loads that share all of the
 * items. The weights are whole numbers, 0 or more, and add up to `total`.
 *
 * @time O(n × total)
 * @space O(total)
 */
export function smallestLoadGap(weights: readonly number[]): number {
  let total = 0;
  for (const weight of weights) total += weight;
  const lighter = knapsackOneRow(weights, weights, Math.floor(total / 2));
  return total - 2 * lighter;
}
