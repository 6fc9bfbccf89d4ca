import { requireTableIndex } from './require-table-index.ts';

/**
 * Throws unless every weight has a value, and the weights and the capacity
 * are whole numbers, 0 or more.
 *
 * @time O(n)
 * @space O(1)
 */
export function requireKnapsack(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): void {
  if (weights.length !== values.length) {
    throw new RangeError('There must be one value for each weight.');
  }
  for (const weight of weights) requireTableIndex('A weight', weight);
  requireTableIndex('The capacity', capacity);
}
