import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FixedThirds, PooledStacks } from 'stepwise-dsa';
import { forAll, range, smallInteger } from '../../support/properties.ts';

const hasFreeSlot = (models) => models.flat().length < 6;

test.each([
  ['FixedThirds', () => new FixedThirds(6), 3, (models, stack) => models[stack].length < 2],
  ['PooledStacks', () => new PooledStacks(6), 3, hasFreeSlot],
  ['PooledStacks with five stacks', () => new PooledStacks(6, 5), 5, hasFreeSlot],
])('%s behaves as separate stacks do, and refuses only when it must', (_, create, count, hasRoom) => {
  const step = fc.tuple(fc.nat(count - 1), fc.option(smallInteger, { freq: 3 }));
  forAll(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
    const [stacks, models] = [create(), range(count).map(() => [])];
    for (const [stack, item] of steps) {
      if (item !== null) {
        expect(stacks.push(stack, item)).toBe(hasRoom(models, stack));
        if (hasRoom(models, stack)) models[stack].push(item);
      } else if (models[stack].length === 0) expect(() => stacks.pop(stack)).toThrow('empty');
      else expect(stacks.pop(stack)).toBe(models[stack].pop());
    }
  });
});

test('a stack that does not exist, and a capacity without thirds', () => {
  for (const stacks of [new FixedThirds(3), new PooledStacks(3)]) {
    expect(() => stacks.push(3, 'C')).toThrow('no stack 3');
    expect(() => stacks.pop(-1)).toThrow('no stack -1');
  }
  expect(() => new FixedThirds(10)).toThrow('thirds');
});

test('one pooled stack can take all of 100,000 slots', () => {
  const stacks = new PooledStacks(100_000);
  expect(range(100_000).every((item) => stacks.push(1, item))).toBe(true);
  expect([stacks.push(0, 0), stacks.pop(1), stacks.push(0, 0)]).toEqual([false, 99_999, true]);
});

test('a pool needs a whole number of stacks', () => {
  for (const count of [0, -1, 1.5]) expect(() => new PooledStacks(9, count)).toThrow('cannot have');
});
