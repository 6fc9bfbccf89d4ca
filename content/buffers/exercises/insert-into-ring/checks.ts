import type { FunctionChecks } from 'stepwise-checks';
import { insertIntoRing } from 'stepwise-dsa';

type Slots = (number | null)[];

function ringOf(capacity: number, head: number, size: number): Slots {
  const slots: Slots = new Array(capacity).fill(null);
  for (let position = 0; position < size; position++)
    slots[(head + position) % capacity] = 10 + position;
  return slots;
}

const unrolled = (slots: Slots, head: number): Slots => [
  ...slots.slice(head),
  ...slots.slice(0, head),
];

export default {
  solution: insertIntoRing,
  arguments: 'in-place',
  cases: {
    'a position near the front': [[12, 15, 11, 18, null, null], 0, 4, 1, 99],
    'a position near the back': [[18, null, 12, 15, 11], 2, 4, 3, 99],
    'an empty ring': [[null], 0, 0, 0, 99],
    'the very front': [[12, 15, null], 0, 2, 0, 99],
    'the very back': [[null, 12, 15], 1, 2, 2, 99],
  },
  random(random, size) {
    const capacity = size + random.integer(1, 3);
    const head = random.integer(0, capacity - 1);
    return [
      ringOf(capacity, head, size),
      head,
      size,
      random.integer(0, size),
      99,
    ];
  },
  accepts({
    result,
    args: [before, head, , position, item],
    argsAfter: [after],
  }) {
    if (!Number.isInteger(result) || result < 0 || result >= before.length)
      return 'The head must be the index of a slot.';
    const wanted = unrolled(before, head)
      .toSpliced(position, 0, item)
      .slice(0, -1);
    const found = unrolled(after, result);
    const isRight =
      found.length === wanted.length &&
      wanted.every((each, at) => each === found[at]);
    return (
      isRight ||
      'Read from the head that you returned, the slots are not in the right order.'
    );
  },
  growth: {
    time: '1',
    largest: 1024,
    input(n, every) {
      const [capacity, head] = every.oneOf({
        'a ring that starts in slot 0': () => [n + 2, 0],
        'a ring that wraps around': () => [n + 1, (n >> 1) + 1],
        'a half-empty ring that ends in the last slot': () => [2 * n, n],
      });
      const position = every.oneOf({
        'a position near the front': () => 2,
        'a position near the back': () => n - 2,
        'the very front': () => 0,
        'the very back': () => n,
      });
      return [ringOf(capacity, head, n), head, n, position, -1];
    },
  },
} satisfies FunctionChecks<typeof insertIntoRing>;
