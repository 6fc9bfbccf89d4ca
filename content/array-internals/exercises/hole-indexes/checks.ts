import type { FunctionChecks } from 'stepwise-checks';
import { holeIndexes } from 'stepwise-dsa';

function withHoles(items: unknown[], holes: number[]): unknown[] {
  for (const index of holes) delete items[index];
  return items;
}

export default {
  solution: holeIndexes,
  arguments: 'untouched',
  cases: {
    'holes at 1 and 3': [withHoles([4, 0, 7, 0, 2], [1, 3])],
    'a stored undefined before a hole': [withHoles([undefined, 0, 5], [1])],
    'an array of nothing but holes': [new Array(3)],
    'a dense array of zero and null': [[0, null]],
    'an empty array': [[]],
  },
  random: (random, size) => [
    withHoles(
      Array.from({ length: size }, () => random.pick([0, 3, null, undefined])),
      random.integers(Math.floor(size / 2), 0, size - 1),
    ),
  ],
} satisfies FunctionChecks<typeof holeIndexes>;
