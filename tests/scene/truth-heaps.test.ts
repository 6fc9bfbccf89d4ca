import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boxesIn, named, picturesOf, sceneOf } from './pictures.ts';
import { RUNS } from './plays.ts';

const SWAPS = [
  'function swap(a, i, j) { [a[i], a[j]] = [a[j], a[i]]; }',
  'function swap(a, i, j) { const kept = a[i]; a[i] = a[j]; a[j] = kept; }',
  'function swap(a, i, j) { const kept = a[j]; a[j] = a[i]; a[i] = kept; }',
];
const SINK = `function sink(a, at, size) {
  for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1) {
    if (child + 1 < size && a[child + 1] > a[child]) child++;
    if (a[at] >= a[child]) return;
    swap(a, at, child);
  }
}`;
const build = (items, swap = SWAPS[0]) => `${swap}\n${SINK}\nconst x = [${items}];
  for (let i = x.length >> 1; i >= 0; i--) sink(x, i, x.length);`;
const treeIn = (picture) => boxesIn(picture).filter(({ look }) => look === 'node');

test('the tree of a heapsort holds the heap, and none of the sorted end', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(12), { minLength: 4, maxLength: 9 }),
      fc.constantFrom(...SWAPS),
      async (more, swap) => {
        const items = [1, 2, 3, 4, 5, 6, ...more];
        const { at, marked } = await sceneOf(`${build(items, swap)}
          for (let end = x.length - 1; end > 0; end--) {
            swap(x, 0, end);
            sink(x, 0, end);
            end; // MARK
          }`);
        const sorted = items.toSorted((p, q) => p - q);
        const trees = marked.map((step) => treeIn(named(at(step), 'x')).map(({ text }) => Number(text)));
        expect(trees.map((tree) => tree.sort((p, q) => p - q))).toEqual(
          items.slice(1).map((_, taken) => sorted.slice(0, -1 - taken)),
        );
      },
    ),
    RUNS,
  ));

test('a heap that is only built is the whole array', async () => {
  expect(treeIn(named(await picturesOf(build([1, 2, 3, 4, 5, 6, 7])), 'x'))).toHaveLength(7);
});

test('a heap that leaves stale cells behind is an array, and a tree only on request', async () => {
  const pictures = await picturesOf(`${build([1, 2, 3, 4, 5, 6, 7])}
    let size = 7;
    while (size > 4) { x[0] = x[--size]; sink(x, 0, size); }`);
  expect(named(pictures, 'x').forms.slice(0, 2)).toEqual(['array', 'binary tree']);
});
