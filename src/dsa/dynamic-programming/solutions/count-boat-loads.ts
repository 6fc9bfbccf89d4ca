import { requireTableIndex } from '../require-table-index.ts';

/**
 * The number of ways to cut a line of people into groups of two or three.
 *
 * @time O(n)
 * @space O(n)
 */
export function countBoatLoads(people: number): number {
  requireTableIndex('people', people);
  const ways = [1, 0, 1];
  for (let count = 3; count <= people; count++) {
    ways[count] = ways[count - 2] + ways[count - 3];
  }
  return ways[people];
}
