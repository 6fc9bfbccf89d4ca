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
    'the key 0 in the way': [[0, 5, 10, null, null], 5],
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
    input(n, every) {
      const length = n + 12;
      const middle = length >> 1;
      const runAt = (home: number): number[] => [home, home + length, home + 1];
      const [run, key] = every.oneOf<[number[], number]>({
        'a key in the middle of the table': () => [runAt(middle), middle],
        'a run that wraps around': () => [runAt(length - 1), length - 1],
        'an absent key': () => [runAt(middle), middle + 2 * length],
      });
      const others = every.oneOf<number[]>({
        'few other keys': () => [],
        'many keys elsewhere': () =>
          Array.from({ length: middle - 4 }, (_, at) => at + 3),
      });
      return [tableOf([...run, ...others], length), key];
    },
    largest: 1024,
  },
} satisfies FunctionChecks<typeof deleteProbed>;
