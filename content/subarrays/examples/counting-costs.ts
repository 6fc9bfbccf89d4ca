import { countSubarraysByLoops, countSubarraysWithSum } from 'stepwise-dsa';

export { countSubarraysByLoops, countSubarraysWithSum };

export function input(n: number): [number[], number] {
  return [Array.from({ length: n }, (_, index) => (index % 7) - 3), 3];
}
