import { requireTableIndex } from '../require-table-index.ts';

/**
 * A shortest list of bags that weigh exactly `target`, or null if there is
 * none. Each size is a positive whole number and can be used many times.
 *
 * @time O(sizes × target)
 * @space O(target)
 */
export function fewestBallastBags(
  sizes: readonly number[],
  target: number,
): number[] | null {
  requireTableIndex('The target', target);
  const fewest = new Array<number>(target + 1).fill(Infinity);
  const lastBag = new Array<number>(target + 1).fill(0);
  fewest[0] = 0;
  for (let weight = 1; weight <= target; weight++) {
    for (const size of sizes) {
      if (!Number.isInteger(size) || size < 0) {
        throw new RangeError(`A bag cannot weigh ${size}.`);
      }
      if (size <= weight && fewest[weight - size] + 1 < fewest[weight]) {
        fewest[weight] = fewest[weight - size] + 1;
        lastBag[weight] = size;
      }
    }
  }
  if (fewest[target] === Infinity) return null;

  const bags: number[] = [];
  for (let weight = target; weight > 0; weight -= lastBag[weight]) {
    bags.push(lastBag[weight]);
  }
  return bags;
}
