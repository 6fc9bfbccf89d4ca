import {
  countInversionsByMerging,
  countInversionsByPairs,
  countInversionsByShifting,
} from 'stepwise-dsa';

export {
  countInversionsByPairs,
  countInversionsByShifting,
  countInversionsByMerging,
};

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, () => Math.random())];
}
