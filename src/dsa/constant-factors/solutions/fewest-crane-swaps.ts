import { swap } from '../../arrays/swap.ts';

/**
 * The fewest swaps that sort an array which holds each of the numbers from 0
 * to n - 1 once. The array is not changed. Throws if it holds anything else.
 *
 * @time O(n)
 * @space O(n)
 */
export function fewestCraneSwaps(bays: readonly number[]): number {
  const row = [...bays];
  let swaps = 0;
  for (let index = 0; index < row.length; index++) {
    while (row[index] !== index) {
      const home = row[index];
      if (row[home] === undefined || row[home] === home) {
        throw new RangeError(`Bay ${home} is repeated or does not exist.`);
      }
      swap(row, index, home);
      swaps++;
    }
  }
  return swaps;
}
