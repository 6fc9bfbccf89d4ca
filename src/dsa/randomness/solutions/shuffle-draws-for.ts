import { swap } from '../../arrays/swap.ts';

/**
 * The indexes that a Fisher–Yates shuffle must choose to turn 0, 1, 2, … into
 * `order`, which holds those same numbers.
 *
 * @time O(n)
 * @space O(n)
 */
export function shuffleDrawsFor(order: readonly number[]): number[] {
  const items = order.map((_, index) => index);
  const placeOf = [...items];
  const draws: number[] = [];
  for (let last = order.length - 1; last > 0; last--) {
    if (!(order[last] in placeOf)) {
      throw new RangeError(`The order cannot hold ${order[last]}.`);
    }
    const chosen = placeOf[order[last]];
    draws.push(chosen);
    swap(items, chosen, last);
    placeOf[items[chosen]] = chosen;
  }
  return draws;
}
