import { FixedThirds, OneWayQueue, PooledStacks, ringIndex } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { altered, listed, pageOf, word } from '../support/prose.ts';
import { range } from '../support/properties.ts';

test('ring buffers', async () => {
  const { says, figure, example, stepsIn } = pageOf('buffers/ring-buffers');
  const { input, watch } = figure('ring');
  const { capacity } = input;
  says(`it has ${word(capacity)} slots`);
  says(`Here are ${word(figure('one-way').counts.arrived)} readings`);
  const queue = new OneWayQueue(capacity);
  const carried = range(2 * capacity).filter(
    (reading) => queue.enqueue(reading) && queue.dequeue() === reading,
  );
  says(`can carry ${word(carried.length)} readings in its whole life`);

  const { slideBack, wrapAround } = await stepsIn('slide-or-wrap');
  const doubling = (steps) => word(Math.round(steps[512] / steps[256]));
  says(`by ${doubling(slideBack)} when the readings slide back, and only by ${doubling(wrapAround)}`);

  const kept = range(capacity, 1).filter((index) => ringIndex(index, capacity) === index);
  says(`leaves ${listed(kept)} as they are, and turns ${capacity} into ${ringIndex(capacity, capacity)}`);
  const head = watch('ring.#head')[watch('ring.size').indexOf(capacity)];
  says(`its head is ${head}, so the newest reading, at position ${capacity - 1}`);
  says(`\`(${head} + ${capacity - 1}) % ${capacity}\``);

  expect(await example('storm')).toEqual([
    'refuse: 11 18 21 17 24 (4 refused)',
    'overwrite: 24 19 26 31 28 (0 refused)',
  ]);
  says(`\`-1 % 4\` is ${-1 % 4}`);
  says(`runs through slots ${listed(range(4, 2).map((index) => ringIndex(index, 4)))}`);
});

test('three stacks in one array', async () => {
  const { says, figure, example, stepsIn } = pageOf('buffers/three-stacks');
  const { melody } = figure('fixed-thirds').input;
  says(`a melody of ${word(melody.length)} notes. That is ${word(melody.length + 2)} notes for nine slots`);
  const roomIn = (tracks) => range(18).filter((note) => tracks.push(0, note)).length;
  says(`a share of ${word(roomIn(new FixedThirds(9)))} slots`);
  says(`would give each track ${word(roomIn(new FixedThirds(18)))}`);

  const { packed, linked } = await stepsIn('pack-or-link');
  expect(packed[512] / packed[256]).toSatisfy((factor) => factor > 3.5 && factor < 4);
  expect(linked[512] / linked[256]).toBeCloseTo(2, 1);

  const { watch } = figure('free-list');
  const [tops, next, notes] = ['tops', 'next', 'slots'].map((field) => watch(`tracks.#${field}`).at(-1));
  const chain = (slot) => (slot === -1 ? [] : [slot, ...chain(next[slot])]);
  says(`through slots ${listed(chain(tops[0]))}: ${listed(chain(tops[0]).map((slot) => notes[slot]))}`);
  says(`The F went into slot ${notes.indexOf('F')}`);
  says(`free is ${watch('tracks.#free')[0]}, whose next is ${watch('tracks.#next[1]')[0]}`);

  const link = 'this.#next[slot] = oldTop;';
  const LinkedTooSoon = altered('PooledStacks.push', link, `${link} this.#free = this.#next[slot];`);
  expect(roomIn(new LinkedTooSoon(9))).toBe(1);
  says(`The other ${word(roomIn(new PooledStacks(9)) - 1)} slots are still empty`);

  const [even, lopsided] = (await example('two-tunes')).map((line) => line.match(/\d+/g).map(Number));
  expect([even, lopsided[1]], 'The free list keeps every note of both').toEqual([[9, 9], 9]);
  const halved = await example('two-tunes', {
    edits: [['FixedThirds<string>(9)', 'FixedThirds<string>(18)']],
  });
  expect(Number(halved[1].match(/\d+/)[0]), 'Links would still keep more').toBeLessThan(lopsided[1]);
});
