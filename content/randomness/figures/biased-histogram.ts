import {
  seededRandom,
  shuffleBySwappingAnywhere,
  tallyShuffles,
} from 'stepwise-dsa';

interface Input {
  seed: number;
}

export default function setup({ seed }: Input) {
  const orders = ['ABC', 'ACB', 'BAC', 'BCA', 'CAB', 'CBA'];
  const random = seededRandom(seed);
  let mornings = 7;
  const week = tallyShuffles(
    shuffleBySwappingAnywhere,
    'ABC',
    mornings,
    random,
  );
  const tally = orders.map((order) => week.get(order) ?? 0);

  function countMornings(): void {
    for (const total of [30, 120, 360, 1200, 2700, 5400]) {
      const batch = tallyShuffles(
        shuffleBySwappingAnywhere,
        'ABC',
        total - mornings,
        random,
      );
      for (const [order, count] of batch) tally[orders.indexOf(order)] += count;
      mornings = total;
    }
  }

  return { orders, tally, countMornings };
}
