import { FixedThirds, OneWayQueue, PooledStacks, ringIndex } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, pageOf } from '../support/prose.ts';
import { range } from '../support/properties.ts';

const rings = pageOf('buffers/ring-buffers');
const stacks = pageOf('buffers/three-stacks');

const roomIn = (tracks) => range(18).filter((note) => tracks.push(0, note)).length;
const numbersIn = (line) => line.match(/\d+/g).map(Number);

test('a one-way queue of five slots carries five readings in its whole life', () => {
  const queue = new OneWayQueue(5);
  const carried = range(10).filter((reading) => queue.enqueue(reading) && queue.dequeue() === reading);
  expect(carried).toHaveLength(5);
});

test('doubling the slots multiplies the steps by four when sliding, and by two when wrapping', async () => {
  const { slideBack, wrapAround } = await rings.stepsIn('slide-or-wrap');
  expect(Math.round(slideBack[512] / slideBack[256])).toBe(4);
  expect(Math.round(wrapAround[512] / wrapAround[256])).toBe(2);
});

test('a ring of five slots leaves the indexes 1 to 4 as they are', () => {
  expect([1, 2, 3, 4].map((index) => ringIndex(index, 5))).toEqual([1, 2, 3, 4]);
});

test('the ring in the figure has its head at 2 when it is full', () => {
  const { watch } = rings.figure('ring');
  expect(watch('ring.#head')[watch('ring.size').indexOf(5)]).toBe(2);
});

test('one ring keeps the start of the storm, and the other its end', async () => {
  expect(await rings.example('storm')).toEqual([
    'refuse: 11 18 21 17 24 (4 refused)',
    'overwrite: 24 19 26 31 28 (0 refused)',
  ]);
});

test('fixed thirds give a track three slots of nine, and six of eighteen', () => {
  expect(roomIn(new FixedThirds(9))).toBe(3);
  expect(roomIn(new FixedThirds(18))).toBe(6);
});

test('twice the notes take nearly four times the steps when packed, and twice when linked', async () => {
  const { packed, linked } = await stacks.stepsIn('pack-or-link');
  expect(packed[512] / packed[256]).toSatisfy((factor) => factor > 3.5 && factor < 4);
  expect(linked[512] / linked[256]).toBeCloseTo(2, 1);
});

test('the free list starts at slot 1 and runs on through 2 and 3', () => {
  const { watch } = stacks.figure('free-list');
  expect(watch('tracks.#free')[0]).toBe(1);
  expect(watch('tracks.#next')[0].slice(1, 3)).toEqual([2, 3]);
});

test('the finished melody runs through slots 0, 4, 3 and 2', () => {
  const { last } = stacks.figure('free-list');
  const [tops, next, notes] = ['tops', 'next', 'slots'].map((field) => last(`tracks.#${field}`));
  const chain = (slot) => (slot === -1 ? [] : [slot, ...chain(next[slot])]);
  expect(chain(tops[0])).toEqual([0, 4, 3, 2]);
  expect(chain(tops[0]).map((slot) => notes[slot])).toEqual(['F', 'D', 'E', 'C']);
});

test('a push that links too soon can use only one of the nine slots', () => {
  const link = 'this.#next[slot] = oldTop;';
  const LinkedTooSoon = altered('PooledStacks.push', link, `${link} this.#free = this.#next[slot];`);
  expect(roomIn(new LinkedTooSoon(9))).toBe(1);
  expect(roomIn(new PooledStacks(9))).toBe(9);
});

test('the free list keeps every note of both tunes', async () => {
  const [even, lopsided] = (await stacks.example('two-tunes')).map(numbersIn);
  expect(even).toEqual([9, 9]);
  expect(lopsided[1]).toBe(9);
});

test('links keep more of the lopsided tune than fixed thirds with twice the slots', async () => {
  const edits = [['FixedThirds<string>(9)', 'FixedThirds<string>(18)']];
  const [, [inThirds, inPool]] = (await stacks.example('two-tunes', { edits })).map(numbersIn);
  expect(inThirds).toBeLessThan(inPool);
});
