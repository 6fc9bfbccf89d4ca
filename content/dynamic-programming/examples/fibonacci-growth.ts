import {
  fibonacciMemoized,
  fibonacciNaive,
  fibonacciTwoVariables,
} from 'stepwise-dsa';

export { fibonacciNaive, fibonacciMemoized, fibonacciTwoVariables };

export function input(n: number): [number] {
  return [n];
}
