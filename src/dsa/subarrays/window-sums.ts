import { checkWindowWidth } from './window-checks.ts';

/**
 * The sum of every `width` neighboring items, each added up from scratch.
 *
 * @time O(n²) worst: the width is half of n
 * @space O(n)
 */
export function windowSumsByRecounting(
  items: readonly number[],
  width: number,
): number[] {
  checkWindowWidth(width);
  const sums: number[] = [];
  for (let left = 0; left + width <= items.length; left++) {
    let sum = 0;
    for (let index = left; index < left + width; index++) sum += items[index];
    sums.push(sum);
  }
  return sums;
}

/**
 * The sum of every `width` neighboring items, from left to right. There are
 * none if the array is shorter than `width`.
 *
 * @time O(n)
 * @space O(n)
 */
export function windowSums(items: readonly number[], width: number): number[] {
  checkWindowWidth(width);
  const sums: number[] = [];
  let sum = 0;
  for (let right = 0; right < items.length; right++) {
    sum += items[right];
    if (right >= width) sum -= items[right - width];
    if (right >= width - 1) sums.push(sum);
  }
  return sums;
}

/**
 * The average of every `width` neighboring items, from left to right.
 *
 * @time O(n)
 * @space O(n)
 */
export function windowAverages(
  items: readonly number[],
  width: number,
): number[] {
  return windowSums(items, width).map((sum) => sum / width);
}
