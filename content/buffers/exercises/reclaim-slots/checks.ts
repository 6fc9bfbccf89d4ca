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
    input: (n) => [
      Array.from({ length: n }, (_, slot) => Math.max(-1, slot - 2)),
      [n - 1, -1, -1],
    ],
  },
} satisfies FunctionChecks<typeof reclaimSlots>;
