import {
  seededRandom,
  shuffleByRandomSort,
  shuffleInPlace,
  tallyShuffles,
  type RandomSource,
} from 'stepwise-dsa';

export default function setup() {
  const orders = ['ABC', 'ACB', 'BAC', 'BCA', 'CAB', 'CBA'];

  function barsOf(
    shuffle: (items: string[], random: RandomSource) => void,
  ): number[] {
    const tally = tallyShuffles(shuffle, 'ABC', 5400, seededRandom(1));
    return orders.map((order) => tally.get(order) ?? 0);
  }

  return {
    orders,
    sorted: barsOf(shuffleByRandomSort),
    fair: barsOf(shuffleInPlace),
  };
}
