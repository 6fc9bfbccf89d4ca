import { DynamicArray, halveAtHalf } from 'stepwise-dsa';

export default function setup({ rounds }: { rounds: number }) {
  const log = new DynamicArray<number>(halveAtHalf);
  for (const reading of [40, 46, 55, 61]) log.push(reading);

  function pushAndPop(): void {
    for (let round = 0; round < rounds; round++) {
      log.push(58);
      log.pop();
    }
  }

  return { log, pushAndPop };
}
