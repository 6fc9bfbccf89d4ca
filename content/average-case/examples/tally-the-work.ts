import { tallyInsertionSort } from 'stepwise-dsa';

function report(label: string, times: number[]): void {
  const { removals, comparisons, shifts, insertions } =
    tallyInsertionSort(times);
  console.log(
    `${label}: ${removals + comparisons + shifts + insertions} steps`,
  );
  console.log(`  ${removals} removals, ${insertions} insertions`);
  console.log(`  ${comparisons} comparisons, ${shifts} shifts`);
}

report('reversed', [58, 55, 52, 49, 47, 44]);
report('the race', [52, 47, 58, 47, 44, 55]);
