import { collapseListRuns, LinkedDeque, listFrom, listValues } from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { range } from '../support/properties.ts';
import { altered, defined, grouped, libraryWith, pageOf, promptOf, word } from '../support/prose.ts';

/** The first value that an expression has in a figure. */
const first = ({ watch }, expression) => defined(watch(expression))[0];

/** A `LinkedList` whose walks add to `walked.links`. */
function countingList(values) {
  const walked = { links: 0 };
  const List = altered('LinkedList.#nodeAt', 'node = node.next;', 'node = node.next; this.walked.links++;');
  return { list: Object.assign(new List(values), { walked }), walked };
}

/** The first `count` values of a list that may never end. */
function ride(list, count) {
  const values = [];
  for (const value of list) if (values.push(value) === count) break;
  return values;
}

test('singly linked lists', () => {
  const { says, figure } = pageOf('linked-lists/singly-linked');
  const insertion = figure('insert-node');
  const { stops, place, stop } = insertion.input;
  says(`at ${stop}, between ${stops[place - 1]} and ${stops[place]}`);
  says(`${stops.slice(place).join(' and ')} each shift one cell`);
  says(`That is ${word(insertion.counts['links set'])} signs`);
  for (const end of [0, stops.length]) {
    expect(figure('insert-node', { place: end }).counts).toEqual(insertion.counts);
  }
  says(`end="${word(insertion.counts['links set'])} links were set`);
  says(`the sign that needs repainting is at index ${stops.indexOf(first(insertion, 'before.value'))}`);
  says(`Try \`place\` 0 in the figure, then ${stops.length}`);

  const node = listFrom(stops).next;
  says(`moves a variable to ${node.value}`);
  says(`makes its link skip ${node.next.value}`);

  const walk = figure('walk-to-index');
  says(`They start at ${first(walk, 'node.value')} and ${first(walk, 'position')}`);
  says(`the last of n items costs n − ${stops.length - walk.counts['links followed']} of them`);
  const { list, walked } = countingList(stops);
  const links = stops.map((_, index) => {
    walked.links = 0;
    list.read(index);
    return walked.links;
  });
  expect(links).toEqual(range(stops.length));
  says(`the loop follows ${links[0]} + ${links[1]} + … + (n − ${stops.length - links.at(-1)}) links`);

  const StopsShort = altered('LinkedList.indexOf', 'node !== null', 'node.next !== null');
  says(`ends on arriving at ${stops.filter((each) => new StopsShort(stops).indexOf(each) < 0)}, before`);
  expect(() => new StopsShort([]).indexOf(stop)).toThrow(/null/);

  const CutsFirst = altered(
    'LinkedList.insertAt',
    'added.next = before.next;',
    'before.next = added; added.next = before.next;',
  );
  const broken = new CutsFirst(stops);
  broken.insertAt(place, stop);
  const visited = ride(broken, 20);
  expect(visited).toHaveLength(20);
  says(`So ${visited.at(-1)} links to itself`);
  says(`${stops.filter((each) => !visited.includes(each)).join(' and ')} are gone for good`);

  const deletion = figure('delete-node');
  const [before, removed, after] = ['before', 'removed', 'removed.next'].map((name) =>
    first(deletion, `${name}.value`),
  );
  says(`\`before\` is ${before}, and \`removed\` is the node that ${before} links to, ${removed}`);
  says(`reads ${removed}'s link, which leads to ${after}, and writes it into ${before}`);
  walked.links = 0;
  expect(() => list.deleteAt(4)).toThrow('outside the list');
  says(`The walk to index ${walked.links} succeeds`);
  says(`nothing follows ${stops[walked.links]}`);
});

test('doubly linked lists', async () => {
  const { says, figure, example } = pageOf('linked-lists/doubly-linked');
  const { list, walked } = countingList([]);
  for (const wagon of range(1000)) list.insertAt(list.size, wagon);
  says(`That is about ${Math.round(walked.links / 1000 / 100) * 100} each, or half a million`);
  expect(walked.links / 1e6).toBeCloseTo(0.5);

  const queue = figure('queue-on-nodes');
  const { wagons, late } = queue.input;
  says(`writes into wagon ${queue.watch('this.#tail.value')[1]}, and couples ${first(queue, 'node.value')}`);
  const TailFirst = altered(
    'LinkedQueue.enqueue',
    'this.#tail.next = node;',
    'this.#tail = node; this.#tail.next = node; this.last = node;',
  );
  const looped = new TailFirst();
  for (const wagon of wagons) looped.enqueue(wagon);
  says(`it is ${looped.last.value} that gets linked to ${looped.last.next.value}`);
  const module = libraryWith('LinkedQueue.dequeue', 'if (this.#head === null) this.#tail = null;', '');
  const [right, wrong] = [await example('through-track'), await example('through-track', { module })];
  expect(wrong.slice(0, -1)).toEqual(right.slice(0, -1));
  expect(right.at(-1)).toContain(String(late));
  expect(wrong.at(-1)).toMatch(/\[\s*\]$/);
  says(`The head stays \`null\`, and ${late} can never be reached`);

  const deque = figure('deque-on-nodes');
  const [added, oldHead] = [first(deque, 'node.value'), first(deque, 'node.next.value')];
  says(`the link from ${added} to ${oldHead} is made along with the node`);
  says(`makes the one from ${oldHead} back to ${added}`);
  const left = deque.watch('[...track]').at(-1);
  const popped = deque.watch('node.value').at(-2);
  says(`saves wagon ${popped} in \`node\`, and moves the tail along its back link to ${left.at(-1)}`);

  const StillCoupled = altered('LinkedDeque.popBack', 'this.#tail.next = null;', '');
  const coupled = new StillCoupled();
  for (const wagon of [added, ...deque.input.wagons]) coupled.pushBack(wagon);
  coupled.popBack();
  const fromFront = [...coupled];
  const fromBack = range(coupled.size).map(() => coupled.popBack());
  expect(fromFront.slice(0, -1)).toEqual(fromBack.toReversed());
  says(
    `would hold ${fromBack.toReversed().join(', ')} when read from the back, and those ${word(fromBack.length)} and ${fromFront.at(-1)} when`,
  );

  const mirrored = figure('deque-mirrored');
  expect(mirrored.input.wagons).toEqual(left);
  expect(mirrored.watch('[...track]').at(-1)).toEqual(deque.input.wagons);
  says(`returning ${popped} to the back and taking ${mirrored.watch('node.value').at(-2)} off the front`);

  const track = new LinkedDeque();
  track.pushBack(14);
  track.pushFront(52);
  track.pushBack(37);
  says(`The pushes make ${[...track].join(' ')}`);
  track.pushFront(track.popBack());
  says(`Then ${track.peekFront()} goes around to the front, which leaves ${track.peekBack()} at the back`);

  const unlinking = figure('unlink-inner');
  says(`the same ${word(unlinking.counts['links set'])} assignments unlink it`);
  says(`Now ${first(figure('between-sentinels'), 'node.value')} has the front dummy before it`);
});

test('lists or arrays', () => {
  const { says, figure } = pageOf('linked-lists/lists-or-arrays');
  says(`month there are ${grouped(30 * 24 * 60)} readings`);

  const splicing = figure('splice-each');
  const { readings } = splicing.input;
  const places = new Set(splicing.watch('readings.indexOf(7)'));
  says(`the 7 was moved ${word(places.size - 1)} times`);
  const clean = splicing.watch('readings').at(-1);
  says(`the 4 to index ${clean.indexOf(4)} and the 7 to index ${clean.indexOf(7)}`);

  const skipping = [...readings];
  const splices = [];
  for (let index = 0; index < skipping.length; index++) {
    if (skipping[index] >= 0) continue;
    skipping.splice(index, 1);
    splices.push({ index, skipped: skipping[index] });
  }
  says(`Skipping the ${splices[0].skipped} does no harm`);
  const { index, skipped } = splices[1];
  says(
    `the second splice slides a ${skipped} into index ${index}, and the loop goes on to index ${index + 1}`,
  );

  const unlinking = figure('unlink-each');
  says(`A good reading, such as the ${first(unlinking, 'kept.value')}, becomes`);
  expect(unlinking.counts['links set']).toBe(readings.length - clean.length);
  const byPrevious = altered('dropFromList', 'kept.next = node.next;', 'kept.next = node.next; kept = node;');
  const dirty = listValues(byPrevious(listFrom(readings), (reading) => reading < 0));
  says(`the ${dirty[dirty.indexOf(-1) - 1]} would go on leading to junk`);

  const repeats = listFrom([4, 4, 4, 7, 4]);
  const given = listValues(repeats).join(', ');
  collapseListRuns(repeats);
  expect(promptOf('linked-lists', 'collapse-list-runs')).toContain(
    `\`${given}\` becomes \`${listValues(repeats).join(', ')}\``,
  );
});
