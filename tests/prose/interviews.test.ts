import { disorderBySorting, disorderSpan } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, pageOf } from '../support/prose.ts';

const { figure, example } = pageOf('interviews/solving-aloud');

test('an empty shelf and a single book need no sorting', () => {
  expect(disorderSpan([])).toBeNull();
  expect(disorderSpan([7])).toBeNull();
});

test('the shelf differs from its sorted copy first at index 2 and last at index 6', () => {
  expect(disorderBySorting(figure('disorder-span').input.items)).toEqual([2, 6]);
});

test('the fast version agrees with the slow one on every shelf of the example', async () => {
  for (const line of await example('test-the-shelf')) expect(line).toMatch(/agrees$/);
});

test('only a tie with the running maximum exposes a loose comparison', () => {
  const faulty = altered('disorderSpan', 'items[index] < largest', 'items[index] <= largest');
  expect(disorderSpan([2, 1, 3, 3])).toEqual([0, 1]);
  expect(faulty([2, 1, 3, 3])).toEqual([0, 3]);
  for (const shelf of [[11, 24, 38, 52, 30, 45, 47, 60], [3, 1, 1], []]) {
    expect(faulty(shelf)).toEqual(disorderSpan(shelf));
  }
});
