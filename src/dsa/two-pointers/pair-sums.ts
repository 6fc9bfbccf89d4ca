/**
 * All p pairs of indexes whose items add up to `target`, the smaller index
 * first in each. It tries every pair.
 *
 * @time O(n²)
 * @space O(p)
 */
export function pairSumsByLoops(
  items: readonly number[],
  target: number,
): [number, number][] {
  const pairs: [number, number][] = [];
  for (let first = 0; first < items.length; first++) {
    for (let second = first + 1; second < items.length; second++) {
      if (items[first] + items[second] === target) pairs.push([first, second]);
    }
  }
  return pairs;
}

/**
 * All p pairs of indexes whose items add up to `target`, the smaller index
 * first in each. It remembers where it saw each value.
 *
 * @time O(n + p) average
 * @space O(n + p)
 */
export function pairSumsByMap(
  items: readonly number[],
  target: number,
): [number, number][] {
  const pairs: [number, number][] = [];
  const seenAt = new Map<number, number[]>();
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const partners = seenAt.get(target - item) ?? [];
    for (const partner of partners) pairs.push([partner, index]);
    const places = seenAt.get(item) ?? [];
    places.push(index);
    seenAt.set(item, places);
  }
  return pairs;
}

/**
 * All p pairs of indexes whose items add up to `target`, the smaller index
 * first in each. It sorts the indexes, and leaves `items` as it is.
 *
 * @time O(n log n + p)
 * @space O(n + p)
 */
export function pairSumsByPointers(
  items: readonly number[],
  target: number,
): [number, number][] {
  const pairs: [number, number][] = [];
  const order = [...items.keys()].sort((a, b) => items[a] - items[b]);
  let left = 0;
  let right = order.length - 1;
  while (left < right) {
    const needed = target - items[order[left]];
    if (items[order[right]] > needed) {
      right--;
      continue;
    }
    for (let copy = right; copy > left; copy--) {
      const [one, other] = [order[left], order[copy]];
      if (items[other] !== needed) break;
      pairs.push(one < other ? [one, other] : [other, one]);
    }
    left++;
  }
  return pairs;
}
