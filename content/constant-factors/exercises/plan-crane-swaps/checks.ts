import type { FunctionChecks } from 'stepwise-checks';
import { planCraneSwaps, swap } from 'stepwise-dsa';

export default {
  solution: planCraneSwaps,
  arguments: 'untouched',
  cases: {
    'the five crates': [[52, 31, 68, 17, 45]],
    'the lightest crate last': [[20, 30, 40, 10]],
    'a reversed row': [[9, 7, 5, 3, 1]],
    'equal weights': [[8, 3, 8, 3]],
    'a single crate': [[5]],
    'an empty row': [[]],
  },
  random: (random, size) => [random.integers(size, 1, 20)],
  accepts({ result, args: [weights] }) {
    if (!Array.isArray(result)) return 'Return an array of swaps.';
    const most = Math.max(0, weights.length - 1);
    if (result.length > most)
      return `The plan has ${result.length} swaps, and the limit is ${most}.`;
    const row = [...weights];
    const isIndex = (index: number): boolean =>
      Number.isInteger(index) && index >= 0 && index < row.length;
    for (const pair of result) {
      if (
        !Array.isArray(pair) ||
        pair.length !== 2 ||
        !pair.every(isIndex) ||
        pair[0] === pair[1]
      ) {
        return 'Each swap must be a pair of two different indexes of the row.';
      }
      swap(row, pair[0], pair[1]);
    }
    const isSorted = row.every(
      (weight, index) => index === 0 || row[index - 1] <= weight,
    );
    return isSorted || `The plan leaves the row as ${row.join(', ')}.`;
  },
} satisfies FunctionChecks<typeof planCraneSwaps>;
