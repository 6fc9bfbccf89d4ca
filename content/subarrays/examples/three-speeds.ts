import {
  maxSubarrayByExtending,
  maxSubarrayByRecounting,
  maxSubarrayKadane,
} from 'stepwise-dsa';

export { maxSubarrayByRecounting, maxSubarrayByExtending, maxSubarrayKadane };

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, index) => ((index * 5) % 11) - 5)];
}
