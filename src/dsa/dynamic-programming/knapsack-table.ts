import { requireKnapsack } from './require-knapsack.ts';

/**
 * A table in which `[count][room]` is the highest value that the first
 * `count` items can give within a weight of `room`.
 *
 * @time O(n × capacity)
 * @space O(n × capacity)
 */
export function knapsackTable(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): number[][] {
  requireKnapsack(weights, values, capacity);
  const table = [new Array<number>(capacity + 1).fill(0)];
  for (let item = 0; item < weights.length; item++) {
    const above = table[item];
    const row: number[] = [];
    table.push(row);
    for (let room = 0; room <= capacity; room++) {
      if (weights[item] > room) {
        row[room] = above[room];
      } else {
        const take = values[item] + above[room - weights[item]];
        row[room] = Math.max(above[room], take);
      }
    }
  }
  return table;
}

/**
 * The indexes, in order, of a most valuable load within `capacity`.
 *
 * @time O(n × capacity)
 * @space O(n × capacity)
 */
export function knapsackItems(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): number[] {
  const table = knapsackTable(weights, values, capacity);
  const chosen: number[] = [];
  let room = capacity;
  for (let count = weights.length; count > 0; count--) {
    if (table[count][room] !== table[count - 1][room]) {
      chosen.push(count - 1);
      room -= weights[count - 1];
    }
  }
  return chosen.reverse();
}
