/**
 * Throws unless `width` is a whole number, at least 1.
 *
 * @time O(1)
 * @space O(1)
 */
export function checkWindowWidth(width: number): void {
  if (!Number.isInteger(width) || width < 1) {
    throw new RangeError(`A window cannot be ${width} items wide.`);
  }
}

/**
 * Throws if an item is negative, since a window's sum could then fall as the
 * window grows.
 *
 * @time O(n)
 * @space O(1)
 */
export function checkWindowItems(items: readonly number[]): void {
  const negative = items.find((item) => item < 0);
  if (negative !== undefined) {
    throw new RangeError(`This method cannot take the negative ${negative}.`);
  }
}
