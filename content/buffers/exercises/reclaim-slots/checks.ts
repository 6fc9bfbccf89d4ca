import type { FunctionChecks } from 'stepwise-checks';
import { reclaimSlots } from 'stepwise-dsa';

export default {
  solution: reclaimSlots,
  arguments: 'in-place',
  cases: {
    'scattered free slots': [
      [3, -1, 2, -1, 3, 0],
      [4, -1, 1],
    ],
    'no free slot': [
      [-1, 0, -1],
      [1, 2, -1],
    ],
    'empty stacks, and junk that forms a loop': [
      [1, 2, 0],
      [-1, -1, -1],
    ],
  },
  random(random, size) {
    const next = random.integers(size + 1, -1, size);
    const tops = [-1, -1, -1];
    for (const slot of random.distinct(random.integer(0, size + 1), 0, size)) {
      const stack = random.integer(0, 2);
      next[slot] = tops[stack];
      tops[stack] = slot;
    }
    return [next, tops];
  },
  growth: {
    time: 'n',
    input(n, every) {
      const everyOther = (): number[] =>
        every
          .numbers(n, { distinct: true, least: 0 })
          .filter((_, at) => at % 2);
      const stacks = every.oneOf<number[][]>({
        'half of the slots on one stack': () => [everyOther(), [], []],
        'many stacks of one slot': () => everyOther().map((slot) => [slot]),
        'no free slot': () => [every.random.distinct(n, 0, n - 1), [], []],
        'only free slots': () => [[], [], []],
      });
      const next = Array.from({ length: n }, (_, slot) => (slot + 1) % n);
      for (const stack of stacks)
        stack.forEach((slot, at) => (next[slot] = stack[at - 1] ?? -1));
      return [next, stacks.map((stack) => stack.at(-1) ?? -1)];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof reclaimSlots>;
