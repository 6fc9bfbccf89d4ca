import { requireTableIndex } from './require-table-index.ts';

/**
 * The nth Fibonacci number, straight from the definition. Too slow to use
 * much beyond n = 40.
 *
 * @time O(2ⁿ) worst: closer to 1.62ⁿ, since one branch is shorter
 * @space O(n)
 */
export function fibonacciNaive(n: number): number {
  requireTableIndex('n', n);
  if (n < 2) return n;
  return fibonacciNaive(n - 1) + fibonacciNaive(n - 2);
}

/**
 * The nth Fibonacci number, working out each smaller one only once. Exact up
 * to n = 78. It nests n calls, so a very large n overflows the call stack.
 *
 * @time O(n)
 * @space O(n)
 */
export function fibonacciMemoized(
  n: number,
  memo = new Map<number, number>(),
): number {
  requireTableIndex('n', n);
  if (n < 2) return n;
  const known = memo.get(n);
  if (known !== undefined) return known;

  const answer =
    fibonacciMemoized(n - 1, memo) + fibonacciMemoized(n - 2, memo);
  memo.set(n, answer);
  return answer;
}
