import {
  dedupeSorted,
  pairSumsByLoops,
  pairSumValues,
  partitionDutchFlag,
  rightShiftOf,
  rotateArrayLeft,
  rotateByReversals,
  threeSum,
  waterDepths,
} from 'stepwise-dsa';
import { describe, expect, test } from 'vitest';
import { altered, pageOf } from '../support/prose.ts';
import { range } from '../support/properties.ts';

/** What a function that works in place makes of a copy of `items`. */
function after(change, items, ...rest) {
  const copy = [...items];
  change(copy, ...rest);
  return copy;
}

describe('editing in place', () => {
  const { figure, example } = pageOf('two-pointers/in-place');

  test('the last reading moves once for each deletion', () => {
    const { watch, counts } = figure('remove-by-splicing');
    expect(new Set(watch('items.indexOf(88)')).size - 1).toBe(counts.deletions);
  });

  test('each step of the cleanup starts from the log that the one before left', () => {
    expect(figure('dedupe').input.items).toEqual(figure('remove-value').last('items'));
    expect(figure('merge-backward').input.table).toEqual(figure('dedupe').last('items'));
  });

  test('pointers that run on to the far ends restore the original order', () => {
    const toTheEnds = altered('reverseInPlace', 'left < right', 'left <= to');
    expect(after(toTheEnds, [72, 75, 81, 88])).toEqual([72, 75, 81, 88]);
  });

  test('a repeat that is out of order is kept', async () => {
    const [, withRepeat] = await example('tidy-the-log', { edits: [['81, 88]', '81, 88, 72]']] });
    expect(withRepeat).toMatch(/ 72 .* 72$/);
    expect(after(dedupeSorted, [72, 75, 75, 72])).toEqual([72, 75, 72]);
  });

  test('of two middles, the slow pointer stops on the later', () => {
    expect(figure('list-middle', { stops: [...'ABCDEF'] }).last('result.value')).toBe('D');
  });
});

describe('rotation', () => {
  const { figure } = pageOf('two-pointers/rotation');
  const { text, k } = figure('rotate-stepping').input;
  const distances = range(text.length).slice(1);

  test('stepping writes the W into indexes 1 and 2 on its way', () => {
    const places = new Set(figure('rotate-stepping').watch('items.indexOf("W")'));
    expect([...places]).toEqual([0, 1, 2, 3]);
  });

  test('the first cycle takes W to 3, M to 6 and I to 0, and closes with three letters home', () => {
    const hops = figure('rotate-cycles')
      .watch('({ start, placed, letter: items[index], index })')
      .filter((hop) => hop?.start === 0 && hop.placed > 0);
    expect(hops.map(({ letter }) => letter)).toEqual(['W', 'M', 'I']);
    expect(hops.map(({ index }) => index)).toEqual([3, 6, 0]);
  });

  test('hops of 4 make a single cycle', () => {
    const starts = figure('rotate-cycles', { k: 4 }).watch('start').slice(1, -1);
    expect([...new Set(starts)]).toEqual([0]);
  });

  test('with hops of 4, the S goes from index 8 to index 3', () => {
    const hops = figure('rotate-cycles', { k: 4 }).watch('({ carried, index })');
    expect(hops[3]).toEqual({ carried: 'S', index: 8 });
    expect(hops[4].index).toBe(3);
  });

  test('forgetting to start again is right only when n and k share no factor', () => {
    const oneCycle = altered('rotateByCycles', 'placed < items.length', 'start < 1');
    const isRight = (places) =>
      after(oneCycle, text, places).join() === after(rotateByReversals, text, places).join();
    expect(distances.filter(isRight)).toEqual([1, 2, 4, 5, 7, 8]);
  });

  test('a cycle from every index leaves the sign as it was', () => {
    const everyStart = altered('rotateByCycles', 'placed < items.length', 'start < items.length');
    for (const places of distances) expect(after(everyStart, text, places).join('')).toBe(text);
  });

  test('a rotation makes two blocks trade places', () => {
    expect(after(rotateByReversals, text, k).join('')).toBe('IESWARM P');
  });

  test('three reversals take about 2n writes', () => {
    const writes = 2 * figure('rotate-reversals').counts.swaps;
    expect(Math.round(writes / text.length)).toBe(2);
  });

  test('reversing the blocks before the whole rotates left', () => {
    const blocksFirst = altered(
      'rotateByReversals',
      'reverseInPlace(items);\n  reverseInPlace(items, 0, shift - 1);\n  reverseInPlace(items, shift, items.length - 1);',
      'reverseInPlace(items, 0, shift - 1); reverseInPlace(items, shift); reverseInPlace(items);',
    );
    for (const places of distances) {
      expect(after(blocksFirst, text, places)).toEqual(after(rotateArrayLeft, text, places));
    }
  });

  test('seven places left sends two of five letters to the back', () => {
    expect(rightShiftOf(7, 5)).toBe(2);
    expect(after(rotateArrayLeft, 'SCONE', 7).slice(-2)).toEqual(['S', 'C']);
  });
});

describe('pair sums', () => {
  const { figure } = pageOf('two-pointers/pair-sums');
  const spelled = (groups) => groups.map((group) => group.join(' + '));

  test('the search starts at the corner of the table, 74, which has five sums below it', () => {
    const rows = figure('table-of-sums').last('sums');
    const [corner, ...below] = rows.map((row) => row.at(-1));
    expect([corner, figure('pair-sum').watch('sum')[1]]).toEqual([74, 74]);
    expect(below).toHaveLength(5);
  });

  test('for a gap of 88, a sum that is too short moves left on', () => {
    const sums = figure('pair-sum', { target: 88 }).watch('[items[left], items[right], sum]');
    expect(sums[2]).toEqual([22, 60, 82]);
    expect(sums[3]).toEqual([31, 60, 91]);
  });

  test('moving both pointers after a match finds neither index pairs nor value pairs', () => {
    const moveBoth = altered(
      'pairSumValues',
      'if (sum === target) pairs.push([small, sorted[right]]);',
      'if (sum === target) { pairs.push([left++, right--]); continue; }',
    );
    expect(moveBoth([1, 1, 1, 1], 2)).toHaveLength(2);
    expect(moveBoth([3, 3, 5, 5, 5, 7, 7], 10)).toHaveLength(3);
  });

  test('skipping a value that equals the one after it loses a triple', () => {
    const { items, target } = figure('three-sum').input;
    const lookAhead = altered(
      'threeSum',
      'first > 0 && smallest === sorted[first - 1]',
      'smallest === sorted[first + 1]',
    );
    const found = spelled(lookAhead(items, target));
    const lost = spelled(threeSum(items, target)).filter((triple) => !found.includes(triple));
    expect(lost).toEqual(['14 + 14 + 38']);
  });

  test('repeats make seven index pairs out of two value pairs', () => {
    const items = [3, 3, 5, 5, 5, 7, 7];
    expect(pairSumsByLoops(items, 10).map(([first]) => items[first])).toEqual([3, 3, 3, 3, 5, 5, 5]);
    expect(spelled(pairSumValues(items, 10))).toEqual(['3 + 7', '5 + 5']);
  });
});

describe('three-way partition', () => {
  const { figure } = pageOf('two-pointers/three-way-partition');

  test('each pear takes one look', () => {
    const { input, counts } = figure('dutch-flag');
    expect(counts.looks).toBe(input.items.length);
  });

  test('advancing after a swap with high fails on only one of the four trays', () => {
    const eager = altered('partitionDutchFlag', 'high--;', 'high--; next++;');
    expect(after(eager, [1, 2, 0], 1)).toEqual([1, 0, 2]);
    expect(after(eager, [2, 1, 0], 1)).toEqual([0, 1, 2]);
    expect(after(eager, [1, 0, 2], 1)).toEqual([0, 1, 2]);
    expect(after(eager, [0, 2, 1], 1)).toEqual([0, 1, 2]);
  });

  test('no value is a pivot twice', () => {
    const { input, counts } = figure('three-way-quicksort');
    expect(counts.partitions).toBeLessThanOrEqual(new Set(input.items).size);
  });

  test('an absent pivot leaves the equal region empty', () => {
    expect(partitionDutchFlag([180, 120, 200, 110, 130], 150)).toEqual([3, 2]);
  });
});

describe('rain water', () => {
  const { figure } = pageOf('two-pointers/rain-water');
  const { heights } = figure('water-by-scanning').input;
  const stackAfter = (columns) =>
    figure('water-by-stack', { heights: columns })
      .last('[...waiting].map((at) => heights[at])')
      .toSorted((a, b) => b - a);

  test('the fountain has three pools', () => {
    const depths = waterDepths(heights);
    expect(depths.filter((depth, index) => depth > 0 && depths[index - 1] === 0)).toHaveLength(3);
  });

  test('the column at index 4 is above both neighbors and still under water', () => {
    expect(heights.slice(3, 6)).toEqual([1, 2, 1]);
    expect(waterDepths(heights)[4]).toBeGreaterThan(0);
  });

  test('the three searches of the middle pool find the 4 and the 5, for a level of 4', () => {
    const searches = figure('water-by-scanning')
      .watch('({ index, barriers: [heights[left], heights[right]], level })')
      .filter((search) => search?.barriers.join() === '4,5' && search.level > heights[search.index]);
    expect(searches.map(({ index }) => index)).toEqual([3, 4, 5]);
    expect(searches.map(({ level }) => level)).toEqual([4, 4, 4]);
  });

  test('left moves first, onto the 0, and right moves once its barrier is the lower', () => {
    const frames = figure('water-by-pointers').watch('({ left, right, leftMax, rightMax, total })');
    expect(heights[frames[2].left]).toBe(0);
    expect(frames[3]).toMatchObject({ leftMax: 4, rightMax: 3, total: 2 });
    expect(frames[4]).toMatchObject({ right: 7, rightMax: 3, total: 4 });
    expect(heights[frames[4].right]).toBe(1);
  });

  test('the 5 closes off two layers of the staircase 4, 2, 1', () => {
    expect(stackAfter(heights.slice(0, heights.indexOf(5)))).toEqual([4, 2, 1]);
    const layers = figure('water-by-stack')
      .watch(
        '({ by: heights[index], floor, wall: heights[wall], wide: index - wall - 1, deep: level - floor })',
      )
      .filter((layer) => layer?.by === 5);
    expect(layers).toEqual([
      { by: 5, floor: 1, wall: 2, wide: 1, deep: 1 },
      { by: 5, floor: 2, wall: 4, wide: 3, deep: 2 },
    ]);
  });

  test('only the columns that nothing taller follows stay on the stack', () => {
    expect(stackAfter([6, 2, 4, 1, 3])).toEqual([6, 4, 3]);
  });
});
