import type { FunctionChecks } from 'stepwise-checks';
import { deleteProbed } from 'stepwise-dsa';

type Slots = (number | null)[];

function search(slots: Slots, key: number): number {
  let slot = key % slots.length;
  for (let left = slots.length; left > 0; left--) {
    if (slots[slot] === null || slots[slot] === key) break;
    slot = (slot + 1) % slots.length;
  }
  return slot;
}

function tableOf(keys: number[], length: number): Slots {
  const slots: Slots = new Array(length).fill(null);
  for (const key of keys) slots[search(slots, key)] = key;
  return slots;
}

export default {
  solution: deleteProbed,
  arguments: 'in-place',
  cases: {
    'a key that another had to pass': [[null, 11, 21, null, null], 11],
    'a neighbor that is in its home slot': [[null, 11, 12, 21, null], 11],
    'a run that wraps around': [[14, 24, null, null, 4], 4],
    'an absent key': [[null, 11, 21, null, null], 31],
  },
  random(random, size) {
    const keys = random.distinct(size + 1, 0, 99);
    return [tableOf(keys.slice(0, size), size + 2), random.pick(keys)];
  },
  accepts({ args: [before, key], argsAfter: [after] }) {
    const kept = before.filter(
      (each): each is number => each !== null && each !== key,
    );
    if (after.length !== before.length) return 'The number of slots changed.';
    if (!before.includes(key))
      return (
        before.every((each, at) => each === after[at]) ||
        'The key is absent, so nothing should change.'
      );
    const lost = kept.find((each) => after[search(after, each)] !== each);
    if (lost !== undefined) return `A search no longer finds ${lost}.`;
    return (
      [...after].filter((each) => each !== null).length === kept.length ||
      'Every slot must hold one of the other keys, or null.'
    );
  },
  growth: {
    time: '1',
    input: (n) => [tableOf([n, 3 * n + 4, n + 1], 2 * n + 4), n],
  },
} satisfies FunctionChecks<typeof deleteProbed>;
