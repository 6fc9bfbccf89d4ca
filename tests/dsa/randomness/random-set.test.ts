import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawRaffleTickets, FreshPicker, pickByWalking, RandomSet, seededRandom } from 'stepwise-dsa';
import { ascending, forAll, range } from '../../support/properties.ts';

const operations = (...names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.integer({ min: -2, max: 4 })), {
    maxLength: 30,
    size: 'max',
  });

test('it behaves as a Set, and each member answers to exactly one draw', () => {
  forAll(operations('add', 'delete'), (steps) => {
    let draw = 0;
    const [set, model] = [new RandomSet<number>(() => draw), new Set<number>()];
    for (const [name, item] of steps) {
      expect(set[name](item)).toBe(name === 'add' ? void model.add(item) : model.delete(item));
      const draws = range(model.size).map((index) => (index + 0.5) / model.size);
      const picks = draws.map((each) => ((draw = each), set.pick()));
      const walks = draws.map((each) => pickByWalking(model, () => each));
      const members = range(7, -2).filter((each) => set.has(each));
      expect([picks, walks, members, [...set]].map(ascending)).toEqual(
        new Array(4).fill(ascending([...model])),
      );
      expect(set.size).toBe(model.size);
    }
  });
});

test('deleting the last item, and then the only one, removes them for good', () => {
  const set = new RandomSet();
  for (const word of ['sol', 'mar']) set.add(word);
  expect([set.delete('mar'), set.has('mar'), [...set]]).toEqual([true, false, ['sol']]);
  expect([set.delete('sol'), set.has('sol'), set.size, set.delete('sol')]).toEqual([true, false, 0, false]);
});

test('picking from an empty set throws', () => {
  expect(() => new RandomSet().pick()).toThrow('The set is empty.');
  expect(() => pickByWalking(new Set())).toThrow(RangeError);
  expect(() => new FreshPicker().pick(0)).toThrow(RangeError);
});

test('100,000 members can be picked and deleted', () => {
  const set = new RandomSet(seededRandom(1));
  for (const item of range(100_000)) set.add(item);
  expect(range(100_000).every(() => set.delete(set.pick()))).toBe(true);
  expect(set.size).toBe(0);
});

test('drawRaffleTickets agrees with a real array', () => {
  forAll(fc.array(fc.nat(), { maxLength: 12 }), fc.nat(4), (numbers, spare) => {
    const size = numbers.length + spare;
    const draws = numbers.map((number, made) => number % (size - made));
    const tickets = range(size);
    const winners = draws.map((index, made) => tickets.splice(index, 1, tickets[size - 1 - made])[0]);
    expect(drawRaffleTickets(size, draws)).toEqual(winners);
  });
  expect(drawRaffleTickets(1e9, [0, 0])).toEqual([0, 1e9 - 1]);
  expect(() => drawRaffleTickets(1, [0, 0])).toThrow(RangeError);
});
