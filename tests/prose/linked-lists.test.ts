import { collapseListRuns, LinkedDeque, listFrom, listValues } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../support/properties.ts';
import { altered, defined, libraryWith, pageOf } from '../support/prose.ts';

const singly = pageOf('linked-lists/singly-linked');
const doubly = pageOf('linked-lists/doubly-linked');
const listsOrArrays = pageOf('linked-lists/lists-or-arrays');

const STOPS = ['Elm', 'Oak', 'Ash', 'Fir'];

/** The first value that an expression has in a figure. */
const first = ({ watch }, expression) => defined(watch(expression))[0];

/** A `LinkedList` whose walks add to its `links`. */
function countingList(values) {
  const List = altered('LinkedList.#nodeAt', 'node = node.next;', 'node = node.next; this.links++;');
  return Object.assign(new List(values), { links: 0 });
}

/** The first `count` values of a list that may never end. */
function ride(list, count) {
  const values = [];
  for (const value of list) if (values.push(value) === count) break;
  return values;
}

test('an insertion sets two links, in the middle or at either end', () => {
  for (const place of [0, 2, 4]) {
    expect(singly.figure('insert-node', { place }).counts).toEqual({ 'links set': 2 });
  }
});

test('one link from the head leads to Oak, and the next to Ash', () => {
  expect(listFrom(STOPS).next).toMatchObject({ value: 'Oak', next: { value: 'Ash' } });
});

test('reading index i follows i links', () => {
  expect(singly.figure('walk-to-index').counts['links followed']).toBe(3);
  for (const index of STOPS.keys()) {
    const list = countingList(STOPS);
    list.read(index);
    expect(list.links).toBe(index);
  }
});

test('a search that tests the next link misses the last stop, and crashes on an empty list', () => {
  const StopsShort = altered('LinkedList.indexOf', 'node !== null', 'node.next !== null');
  expect(STOPS.filter((stop) => new StopsShort(STOPS).indexOf(stop) < 0)).toEqual(['Fir']);
  expect(() => new StopsShort([]).indexOf('Yew')).toThrow(/null/);
});

test('cutting before attaching links the new stop to itself, and loses the rest', () => {
  const CutsFirst = altered(
    'LinkedList.insertAt',
    'added.next = before.next;',
    'before.next = added; added.next = before.next;',
  );
  const broken = new CutsFirst(STOPS);
  broken.insertAt(2, 'Yew');
  expect(ride(broken, 20)).toEqual(['Elm', 'Oak', ...new Array(18).fill('Yew')]);
});

test('deleting Ash writes its link to Fir into Oak', () => {
  const nodes = first(singly.figure('delete-node'), '[before.value, removed.value, removed.next.value]');
  expect(nodes).toEqual(['Oak', 'Ash', 'Fir']);
});

test('deleting index 4 of four stops walks to index 3 before it fails', () => {
  const list = countingList(STOPS);
  expect(() => list.deleteAt(4)).toThrow('outside the list');
  expect(list.links).toBe(3);
});

test('parking a thousand wagons at the back follows half a million links', () => {
  const list = countingList([]);
  for (const wagon of range(1000)) list.insertAt(list.size, wagon);
  expect(list.links / 1e6).toBeCloseTo(0.5);
});

test('enqueueing couples 52 to wagon 14', () => {
  expect(first(doubly.figure('queue-on-nodes'), '[this.#tail.value, node.value]')).toEqual([14, 52]);
});

test('moving the tail first links 52 to itself', () => {
  const TailFirst = altered(
    'LinkedQueue.enqueue',
    'this.#tail.next = node;',
    'this.#tail = node; this.#tail.next = node; this.last = node;',
  );
  const looped = new TailFirst();
  for (const wagon of [14, 52]) looped.enqueue(wagon);
  expect([looped.last.value, looped.last.next.value]).toEqual([52, 52]);
});

test('a queue that does not clear its tail fails only when 37 arrives', async () => {
  const module = libraryWith('LinkedQueue.dequeue', 'if (this.#head === null) this.#tail = null;', '');
  const right = await doubly.example('through-track');
  const wrong = await doubly.example('through-track', { module });
  expect(wrong.slice(0, -1)).toEqual(right.slice(0, -1));
  expect(right.at(-1)).toContain('37');
  expect(wrong.at(-1)).toMatch(/\[\s*\]$/);
});

test('the deque links 68 to 14 at the front, and drops 37 from the back', () => {
  const deque = doubly.figure('deque-on-nodes');
  expect(first(deque, '[node.value, node.next.value]')).toEqual([68, 14]);
  expect(deque.last('node.value')).toBe(37);
  expect(deque.last('[...track]')).toEqual([68, 14, 52]);
});

test('a pop that only moves the tail leaves 37 readable from the front', () => {
  const StillCoupled = altered('LinkedDeque.popBack', 'this.#tail.next = null;', '');
  const coupled = new StillCoupled();
  for (const wagon of [68, 14, 52, 37]) coupled.pushBack(wagon);
  coupled.popBack();
  expect([...coupled]).toEqual([68, 14, 52, 37]);
  expect(range(coupled.size).map(() => coupled.popBack())).toEqual([52, 14, 68]);
});

test('the mirrored figure undoes the one before it', () => {
  const deque = doubly.figure('deque-on-nodes');
  const mirrored = doubly.figure('deque-mirrored');
  expect(mirrored.input.wagons).toEqual(deque.last('[...track]'));
  expect(mirrored.last('[...track]')).toEqual(deque.input.wagons);
  expect(mirrored.last('node.value')).toBe(68);
});

test('shunting 37 around to the front leaves 14 at the back', () => {
  const track = new LinkedDeque();
  track.pushBack(14);
  track.pushFront(52);
  track.pushBack(37);
  expect([...track]).toEqual([52, 14, 37]);
  track.pushFront(track.popBack());
  expect([track.peekFront(), track.peekBack()]).toEqual([37, 14]);
});

test('wagon 14 has the front dummy before it', () => {
  expect(first(doubly.figure('between-sentinels'), 'before === head && node.value')).toBe(14);
});

test('splicing and advancing at once skips the 4, and then a bad reading', () => {
  const { readings } = listsOrArrays.figure('splice-each').input;
  const splices = [];
  for (let index = 0; index < readings.length; index++) {
    if (readings[index] >= 0) continue;
    readings.splice(index, 1);
    splices.push({ index, skipped: readings[index] });
  }
  expect(splices).toEqual([
    { index: 0, skipped: 4 },
    { index: 1, skipped: -1 },
  ]);
});

test('the list sets one link for each bad reading', () => {
  const { input, counts } = listsOrArrays.figure('unlink-each');
  expect(counts['links set']).toBe(input.readings.filter((reading) => reading < 0).length);
});

test('changing the link of the previous node leaves the 4 leading to junk', () => {
  const { readings } = listsOrArrays.figure('unlink-each').input;
  const byPrevious = altered('dropFromList', 'kept.next = node.next;', 'kept.next = node.next; kept = node;');
  expect(listValues(byPrevious(listFrom(readings), (reading) => reading < 0))).toEqual([4, -1, 7]);
});

test('collapsing runs keeps a value that comes back later', () => {
  const repeats = listFrom([4, 4, 4, 7, 4]);
  collapseListRuns(repeats);
  expect(listValues(repeats)).toEqual([4, 7, 4]);
});
