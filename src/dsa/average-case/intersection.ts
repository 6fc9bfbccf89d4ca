/**
 * The items of `first` that are also in `second`, found by comparing every
 * pair. Neither array may repeat an item. Their lengths are n and m.
 *
 * @time O(n × m)
 * @space O(n) worst: every item is shared
 */
export function intersectByFullScan<T>(
  first: readonly T[],
  second: readonly T[],
): T[] {
  const shared: T[] = [];
  for (let row = 0; row < first.length; row++) {
    for (let column = 0; column < second.length; column++) {
      if (first[row] === second[column]) shared.push(first[row]);
    }
  }
  return shared;
}

/**
 * The items of `first` that are also in `second`. The search for each stops
 * at its match. Neither array may repeat an item. Their lengths are n and m.
 *
 * @time O(n²) identical: both arrays hold the same n items
 * @time O(n × m) worst: no item is shared
 * @space O(n) identical
 */
export function intersectWithEarlyExit<T>(
  first: readonly T[],
  second: readonly T[],
): T[] {
  const shared: T[] = [];
  for (let row = 0; row < first.length; row++) {
    for (let column = 0; column < second.length; column++) {
      if (first[row] === second[column]) {
        shared.push(first[row]);
        break;
      }
    }
  }
  return shared;
}
