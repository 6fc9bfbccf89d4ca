import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkBrackets,
  evaluatePostfix,
  MinimumStack,
  parenthesesBalance,
  parenthesisCountsMatch,
  Stack,
  UndoableValue,
} from 'stepwise-dsa';
import { forAll, smallInteger } from '../../support/properties.ts';

/** A number is pushed, and null is a pop. */
const operations = fc.array(fc.option(smallInteger, { freq: 3 }), { maxLength: 40, size: 'max' });
const textsOf = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 8 });

test('a stack behaves as the end of an array does', () => {
  forAll(operations, (steps) => {
    const [stack, model] = [new Stack(), []];
    for (const item of steps) {
      if (item !== null) [stack, model].forEach((each) => each.push(item));
      else if (model.length > 0) {
        expect([stack.peek(), stack.pop()]).toEqual(new Array(2).fill(model.pop()));
      }
      expect([stack.size, ...stack]).toEqual([model.length, ...model]);
    }
  });
});

test('an empty stack throws, but undefined can be an item', () => {
  const stack = new Stack();
  stack.push(undefined);
  expect(stack.pop()).toBeUndefined();
  for (const call of [() => stack.pop(), () => stack.peek(), () => new MinimumStack().minimum()])
    expect(call).toThrow('empty');
});

/** Blanks out innermost pairs until none is left, and blames what remains. */
function faultByErasing(text) {
  const pair = /\([x ]*\)|\[[x ]*\]|\{[x ]*\}/;
  while (pair.test(text)) text = text.replace(pair, (match) => ' '.repeat(match.length));
  const closer = text.search(/[)\]}]/);
  if (closer >= 0)
    return { kind: /[([{]/.test(text.slice(0, closer)) ? 'mismatched' : 'unopened', position: closer };
  const opener = text.search(/[([{][x ]*$/);
  return opener >= 0 ? { kind: 'unclosed', position: opener } : null;
}

test('the checkers agree with erasing pairs', () => {
  forAll(textsOf('(([[{)]}x'), (text) => expect(checkBrackets(text)).toEqual(faultByErasing(text)));
  forAll(textsOf('()x'), (text) => {
    expect(checkBrackets(text)).toEqual(faultByErasing(text));
    expect(parenthesesBalance(text)).toBe(faultByErasing(text) === null);
    expect(parenthesisCountsMatch(text)).toBe(text.split('(').length === text.split(')').length);
  });
});

test(')( fools only the count', () => {
  expect([parenthesisCountsMatch(')('), parenthesesBalance(')(')]).toEqual([true, false]);
  expect(checkBrackets(')(')).toEqual({ kind: 'unopened', position: 0 });
});

test('crossed, unclosed and deeply nested brackets', () => {
  expect(checkBrackets('([)]')).toEqual({ kind: 'mismatched', position: 2 });
  expect(checkBrackets('(a*(b+c)')).toEqual({ kind: 'unclosed', position: 0 });
  expect(checkBrackets('{['.repeat(50_000) + ']}'.repeat(50_000))).toBeNull();
});

test('undo and redo move along one line of history', () => {
  forAll(fc.array(fc.constantFrom('set', 'undo', 'redo'), { maxLength: 30, size: 'max' }), (steps) => {
    const [cell, history] = [new UndoableValue(-1), [-1]];
    let now = 0;
    steps.forEach((step, value) => {
      if (step === 'set') {
        cell.set(value);
        history.splice(++now, Infinity, value);
      } else {
        const next = now + (step === 'undo' ? -1 : 1);
        expect(cell[step]()).toBe(next in history);
        if (next in history) now = next;
      }
      expect(cell.value).toBe(history[now]);
    });
  });
});

test('evaluatePostfix refuses a malformed formula', () => {
  expect(() => evaluatePostfix([1, '+'])).toThrow('needs two values');
  for (const tokens of [[], [1, 2]]) expect(() => evaluatePostfix(tokens)).toThrow('not one');
});
