import { requireKnapsack } from './require-knapsack.ts';

/**
 * The highest total value of items that weigh at most `capacity` together,
 * each used at most once. It tries every load that fits.
 *
 * @time O(2ⁿ) worst: everything fits
 * @space O(n) worst, derived: one waiting call for each item
 */
export function knapsackByRecursion(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): number {
  requireKnapsack(weights, values, capacity);

  function best(count: number, room: number): number {
    if (count === 0) return 0;
    const item = count - 1;
    const leave = best(count - 1, room);
    if (weights[item] > room) return leave;
    const take = values[item] + best(count - 1, room - weights[item]);
    return Math.max(leave, take);
  }
  return best(weights.length, capacity);
}

/**
 * The same value, with a memo. It nests one call for each item, so many
 * thousands of items overflow the call stack.
 *
 * @time O(n × capacity)
 * @space O(n × capacity)
 */
export function knapsackTopDown(
  weights: readonly number[],
  values: readonly number[],
  capacity: number,
): number {
  requireKnapsack(weights, values, capacity);
  const memo = weights.map(() => new Map<number, number>());

  function best(count: number, room: number): number {
    if (count === 0) return 0;
    const item = count - 1;
    const known = memo[item].get(room);
    if (known !== undefined) return known;

    let answer = best(count - 1, room);
    if (weights[item] <= room) {
      const take = values[item] + best(count - 1, room - weights[item]);
      answer = Math.max(answer, take);
    }
    memo[item].set(room, answer);
    return answer;
  }
  return best(weights.length, capacity);
}
