import { requireWhole } from '../require-whole.ts';

/**
 * The exact remainder of `value` times n, for safe integers whose product need
 * not be safe.
 *
 * @time O(log n)
 * @space O(1)
 */
export function multiplyModulo(
  value: number,
  times: number,
  modulus: number,
): number {
  requireWhole('The value', value);
  requireWhole('The multiplier', times);
  requireWhole('The modulus', modulus, 1);
  let result = 0;
  let doubled = value % modulus;
  for (let left = times; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = addModulo(result, doubled, modulus);
    doubled = addModulo(doubled, doubled, modulus);
  }
  return result;
}

function addModulo(first: number, second: number, modulus: number): number {
  const room = modulus - first;
  return second < room ? first + second : second - room;
}
