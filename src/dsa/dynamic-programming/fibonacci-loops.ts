import { requireTableIndex } from './require-table-index.ts';

/**
 * The nth Fibonacci number, from a table filled upward. Exact up to n = 78.
 *
 * @time O(n)
 * @space O(n)
 */
export function fibonacciTabulated(n: number): number {
  requireTableIndex('n', n);
  const table = [0, 1];
  for (let index = 2; index <= n; index++) {
    table[index] = table[index - 1] + table[index - 2];
  }
  return table[n];
}

/**
 * The nth Fibonacci number, keeping only two at a time. Exact up to n = 78.
 *
 * @time O(n)
 * @space O(1)
 */
export function fibonacciTwoVariables(n: number): number {
  requireTableIndex('n', n);
  let current = 0;
  let next = 1;
  for (let index = 0; index < n; index++) {
    const sum = current + next;
    current = next;
    next = sum;
  }
  return current;
}

/**
 * The nth Fibonacci number, exact at any size.
 *
 * @time O(n²) worst, derived: n additions of numbers with up to n / 4 digits
 * @space O(n) worst, derived: the digits of the answer
 */
export function fibonacciBigInt(n: number): bigint {
  requireTableIndex('n', n);
  let current = 0n;
  let next = 1n;
  for (let index = 0; index < n; index++) {
    const sum = current + next;
    current = next;
    next = sum;
  }
  return current;
}
