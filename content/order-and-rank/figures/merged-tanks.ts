import { mergeSorted } from 'stepwise-dsa';

export default function setup() {
  const small = [23, 36, 40, 44, 58];
  const large = [8, 12, 15, 21, 29, 35, 38, 52];
  const tankOf = (weight: number) => (small.includes(weight) ? 'S' : 'L');

  return { all: mergeSorted(small, large), tankOf };
}
