import type { FunctionChecks } from 'stepwise-checks';
import { buildHeap, heapDeleteAt } from 'stepwise-dsa';

const ascending = (a: number, b: number): number => a - b;

/** A heap whose smallest items lie on the path to its last one. */
function withSmallLast(n: number): number[] {
  const heap = Array.from({ length: n }, (_, index) => n + index);
  for (let at = n - 1; at >= 0; at = (at - 1) >> 1) heap[at] = at;
  return heap;
}

export default {
  solution: heapDeleteAt,
  arguments: 'in-place',
  cases: {
    'an item in the middle': [[4, 9, 6, 15, 11, 8, 20], 1],
    'the last item': [[4, 9, 6], 2],
    'an item that must sink two levels': [[2, 9, 4, 15, 11, 8, 6, 20], 0],
    'an item that must rise': [[1, 10, 2, 11, 12, 3, 4], 3],
    'an item that must rise two levels': [
      [1, 20, 2, 21, 22, 3, 4, 23, 24, 25, 26, 5],
      7,
    ],
    'a parent with one child': [[1, 2, 8, 3, 9], 0],
    'a single item': [[7], 0],
  },
  random(random, size) {
    const heap = random.integers(size + 1, -5, 30);
    buildHeap(heap, ascending);
    return [heap, random.integer(0, size)];
  },
  accepts({ args: [before, index], argsAfter: [heap] }) {
    const others = before.toSpliced(index, 1).sort(ascending);
    if (
      heap.length !== others.length ||
      heap.toSorted(ascending).some((item, at) => item !== others[at])
    ) {
      return 'The array must hold exactly the other items.';
    }
    const child = heap.findIndex(
      (item, at) => at > 0 && item < heap[Math.floor((at - 1) / 2)],
    );
    return (
      child < 0 ||
      `The ${heap[child]} at index ${child} is smaller than its parent.`
    );
  },
  growth: {
    time: 'log n',
    input: (n, every) =>
      every.oneOf<[number[], number]>({
        '': () => [
          every.numbers(n, { sorted: true, least: 1 }),
          every.oneOf({
            'the root removed': () => 0,
            'a leaf removed': () => n >> 1,
          }),
        ],
        'a last item that must rise far': () => [withSmallLast(n), n - 2],
      }),
    largest: 1024,
  },
} satisfies FunctionChecks<typeof heapDeleteAt>;
