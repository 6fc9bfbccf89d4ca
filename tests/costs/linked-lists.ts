import {
  collapseListRuns,
  CursorLine,
  dropBySplicing,
  dropFromList,
  insertIntoOrderedList,
  LinkedDeque,
  LinkedList,
  LinkedQueue,
  LinkedStack,
  listFrom,
  listValues,
  RecentKeys,
  unlinkInnerNode,
} from 'stepwise-dsa';
import type { CostInputs } from '../../src/engine/measure/claims.ts';

const ordered = (n) => Array.from({ length: n }, (_, index) => index + 1);
const isEven = (value) => value % 2 === 0;

function filled(structure, method, n) {
  for (const value of ordered(n)) structure[method](value);
  return structure;
}

const list = (n) => new LinkedList(ordered(n));
const stack = (n) => filled(new LinkedStack(), 'push', n);
const queue = (n) => filled(new LinkedQueue(), 'enqueue', n);
const deque = (n) => filled(new LinkedDeque(), 'pushBack', n);

function line(n) {
  const typed = new CursorLine();
  for (let count = 0; count < n; count++) typed.type('a');
  for (let count = 0; count < n / 2; count++) typed.left();
  return typed;
}

function middleNode(n) {
  const nodes = ordered(n).map((value) => ({ value, previous: null, next: null }));
  for (let index = 1; index < n; index++) {
    nodes[index - 1].next = nodes[index];
    nodes[index].previous = nodes[index - 1];
  }
  return nodes[Math.floor(n / 2)];
}

const call = (structure, method, ...args) => structure[method].bind(structure, ...args);
const on = (make, method, ...args) => ({ worst: (n) => call(make(n), method, ...args) });

function total(values) {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

const iterating = (make) => ({ worst: (n) => total.bind(null, make(n)) });

export default {
  unlinkInnerNode: { worst: (n) => unlinkInnerNode.bind(null, middleNode(n)) },
  listFrom: { worst: (n) => listFrom.bind(null, ordered(n)) },
  listValues: { worst: (n) => listValues.bind(null, listFrom(ordered(n))) },
  'LinkedList.read': { best: (n) => call(list(n), 'read', 0), worst: (n) => call(list(n), 'read', n - 1) },
  'LinkedList.indexOf': on(list, 'indexOf', 0),
  'LinkedList.insertAt': {
    best: (n) => call(list(n), 'insertAt', 0, 7),
    worst: (n) => call(list(n), 'insertAt', n, 7),
  },
  'LinkedList.deleteAt': {
    best: (n) => call(list(n), 'deleteAt', 0),
    worst: (n) => call(list(n), 'deleteAt', n - 1),
  },
  'LinkedList.iterator': iterating(list),
  'LinkedStack.push': on(stack, 'push', 7),
  'LinkedStack.pop': on(stack, 'pop'),
  'LinkedStack.peek': on(stack, 'peek'),
  'LinkedStack.iterator': iterating(stack),
  'LinkedQueue.enqueue': on(queue, 'enqueue', 7),
  'LinkedQueue.dequeue': on(queue, 'dequeue'),
  'LinkedQueue.peek': on(queue, 'peek'),
  'LinkedQueue.iterator': iterating(queue),
  'LinkedDeque.pushFront': on(deque, 'pushFront', 7),
  'LinkedDeque.pushBack': on(deque, 'pushBack', 7),
  'LinkedDeque.popFront': on(deque, 'popFront'),
  'LinkedDeque.popBack': on(deque, 'popBack'),
  'LinkedDeque.peekFront': on(deque, 'peekFront'),
  'LinkedDeque.peekBack': on(deque, 'peekBack'),
  'LinkedDeque.iterator': iterating(deque),
  dropBySplicing: {
    best: (n) => dropBySplicing.bind(null, ordered(n), () => false),
    worst: (n) => dropBySplicing.bind(null, ordered(n), () => true),
  },
  dropFromList: { worst: (n) => dropFromList.bind(null, listFrom(ordered(n)), isEven) },
  insertIntoOrderedList: { worst: (n) => insertIntoOrderedList.bind(null, listFrom(ordered(n)), n + 1) },
  collapseListRuns: { worst: (n, random) => collapseListRuns.bind(null, listFrom(random.integers(n, 0, 1))) },
  'CursorLine.type': on(line, 'type', 'b'),
  'CursorLine.backspace': on(line, 'backspace'),
  'CursorLine.left': on(line, 'left'),
  'CursorLine.right': on(line, 'right'),
  'CursorLine.text': on(line, 'text'),
  'RecentKeys.use': { average: (n) => call(filled(new RecentKeys(n), 'use', n), 'use', n / 2) },
} satisfies CostInputs;
