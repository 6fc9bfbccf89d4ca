import { spreadByScanning, spreadOfOrdered } from 'stepwise-dsa';

export { spreadByScanning, spreadOfOrdered };

// Measure calls this to get the arguments for size n.
export function input(n: number): [number[]] {
  const times: number[] = [];
  for (let runner = 0; runner < n; runner++) times.push(19 + runner);
  return [times];
}

const race = [19, 22, 23, 27, 31, 34, 38, 45];
console.log(spreadByScanning(race), spreadOfOrdered(race));
