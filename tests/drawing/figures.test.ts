import { expect, test } from 'vitest';
import { figureOf } from '../../src/book/items.ts';
import { WIDE } from '../../src/drawing/shapes.ts';
import { play } from '../../src/figures/play.ts';
import { library } from '../support/book.ts';

function afterPush(panel, end = 'Pushed.') {
  const props = {
    setup: 'const stack = new Stack(); stack.push(4)',
    run: 'stack.push(9)',
    show: [{ array: 'stack.#items', ...panel }],
    start: 'One item.',
    moments: [{ leave: 'Stack.push', say: end }],
  };
  return play(figureOf({ props }, 'trial', library), { width: WIDE }).at(-1);
}

test('a panel marks what changed, unless it is told not to', () => {
  const changed = ({ drawings }) =>
    drawings[0].shapes.filter(({ tone }) => tone === 'changed').map(({ text }) => text);
  expect(changed(afterPush({}))).toEqual(['9']);
  expect(changed(afterPush({ marksChanges: false }))).toEqual([]);
  expect(changed(afterPush({ marksChanges: false, changed: '0' }))).toEqual(['4']);
});

test('an expression can spread a private field', () => {
  expect(afterPush({}, 'The largest is {Math.max(...stack.#items)}.').caption).toBe('The largest is 9.');
});
