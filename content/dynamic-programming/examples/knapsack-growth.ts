import { knapsackByRecursion, knapsackTopDown } from 'stepwise-dsa';

export { knapsackByRecursion, knapsackTopDown };

export function input(n: number): [number[], number[], number] {
  const weights = Array.from({ length: n }, (_, item) => 1 + (item % 3));
  const values = Array.from({ length: n }, (_, item) => 2 + (item % 5));
  return [weights, values, n];
}
