import { spreadByScanning, spreadOfOrdered } from 'stepwise-dsa';

export { spreadByScanning };

export function endsAfterSelfTest(times: number[]): number {
  for (let tick = 0; tick < 500; tick++) {
    // Stands for one step of the clock's self-test.
  }
  return spreadOfOrdered(times);
}

export function input(n: number): [number[]] {
  return [Array.from({ length: n }, (_, runner) => 19 + runner)];
}
