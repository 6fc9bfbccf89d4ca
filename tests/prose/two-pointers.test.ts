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
import { expect, test } from 'vitest';
import { altered, listed, pageOf, word } from '../support/prose.ts';
import { range } from '../support/properties.ts';

const written = (items) => `\`[${items.join(', ')}]\``;

/** What a function that works in place makes of a copy of `items`. */
function after(change, items, ...rest) {
  const copy = [...items];
  change(copy, ...rest);
  return copy;
}

test('editing in place', async () => {
  const { says, figure, example } = pageOf('two-pointers/in-place');
  const splicing = figure('remove-by-splicing');
  const last = splicing.input.items.at(-1);
  const moves = new Set(splicing.watch(`items.indexOf(${last})`)).size - 1;
  says(`The final ${last} moves ${word(moves)} times`);
  says(`Of the ${word(moves)} moves`);
  const n = 1000;
  const shifts = range(n / 2).reduce((sum, zero) => sum + (n - 2 * zero - 1), 0);
  says(`about n²/${Math.round(n ** 2 / shifts)} shifts`);

  const cleaned = figure('remove-value').watch('items').at(-1);
  expect(figure('dedupe').input.items).toEqual(cleaned);
  const table = after(dedupeSorted, cleaned);
  says(`The cleaned log, \`${table.join(', ')}\``);
  const merge = figure('merge-backward');
  expect(merge.input.table).toEqual(table);
  const place = merge.watch('items').at(-1).indexOf(74);
  says(`74 needs index ${place}, where ${table[place]} still sits`);

  const toTheEnds = altered('reverseInPlace', 'left < right', 'left <= to');
  expect(after(toTheEnds, table)).toEqual(table);

  const [, withRepeat] = await example('tidy-the-log', { edits: [['81, 88]', '81, 88, 72]']] });
  expect(withRepeat).toMatch(/ 72 .* 72$/);
  says(`'${written(after(dedupeSorted, [72, 75, 75, 72]))}', correct: true`);

  const stops = [...'ABCDEF'];
  expect(figure('list-middle', { stops }).watch('result.value').at(-1)).toBe(stops[stops.length / 2]);
});

test('rotation', () => {
  const { says, figure } = pageOf('two-pointers/rotation');
  const stepping = figure('rotate-stepping');
  const { text, k } = stepping.input;
  const n = text.length;
  const rotated = after(rotateByReversals, text, k).join('');
  says(`has ${word(n)} cells`);
  says(`After ${word(k)} ticks it reads \`${rotated}\``);
  const [, one, two, home] = new Set(stepping.watch('items.indexOf("W")'));
  says(`into index ${one} and then index ${two}`);
  says(`it would end at index ${home}`);
  says(`The S at index ${text.indexOf('S')} goes to ${text.indexOf('S') + k} % ${n}`);
  says(`% ${n}, which is ${rotated.indexOf('S')}.`);
  says(`Writing W into index ${home} destroys the ${text[home]}`);
  says(`The M belongs at index ${rotated.indexOf('M')}, so put it there`);
  says(`there and pick up the ${text[rotated.indexOf('M')]}. The I belongs at index ${rotated.indexOf('I')}`);

  const startsFor = (k) => [...new Set(figure('rotate-cycles', { k }).watch('start').slice(1, -1))];
  const starts = startsFor(k);
  says(`${word(n / starts.length)} letters are home`);
  says(`with ${word(n - n / starts.length)} letters untouched`);
  says(`there are ${word(starts.length)} cycles, starting at ${listed(starts)}`);
  expect(startsFor(4)).toEqual([0]);

  const oneCycle = altered('rotateByCycles', 'placed < items.length', 'start < 1');
  const everyStart = altered('rotateByCycles', 'placed < items.length', 'start < items.length');
  const blocksFirst = altered(
    'rotateByReversals',
    'reverseInPlace(items);\n  reverseInPlace(items, 0, shift - 1);\n  reverseInPlace(items, shift, items.length - 1);',
    'reverseInPlace(items, 0, shift - 1); reverseInPlace(items, shift); reverseInPlace(items);',
  );
  for (const places of range(n).slice(1)) {
    const isRight = after(oneCycle, text, places).join() === after(rotateByReversals, text, places).join();
    expect(isRight).toBe(places % 3 !== 0);
    expect(after(everyStart, text, places).join('')).toBe(text);
    expect(after(blocksFirst, text, places)).toEqual(after(rotateArrayLeft, text, places));
  }

  const hops = figure('rotate-cycles', { k: 4 }).watch('[carried, index]');
  const [[letter, from], [, to]] = hops.slice(3);
  says(`The ${letter} was pushed out of index ${from}, and ${from} + 4 is ${from + 4}`);
  says(`${from + 4} % ${n}, which is ${to}`);

  says(`has become \`${rotated.slice(0, k)}\` followed by \`${rotated.slice(k)}\``);
  says(`about ${Math.round((2 * figure('rotate-reversals').counts.swaps) / n)}n writes`);
  says(`12 ticks look like ${rightShiftOf(12, n)}`);
  says(`the same picture as ${word(rightShiftOf(-1, n))} ticks right`);
  const left = figure('rotate-left').input.k;
  says(`${word(left)} places left by going ${word(rightShiftOf(-left, n))} places right`);

  const moved = rightShiftOf(7, 'SCONE'.length);
  says(`which leaves ${word(moved)}`);
  says(`${listed(after(rotateArrayLeft, 'SCONE', 7).slice(-moved))}, go to the back`);
});

test('pair sums', () => {
  const { says, figure } = pageOf('two-pointers/pair-sums');
  const search = figure('pair-sum');
  const { items, target } = search.input;
  const { sums } = figure('pairs-by-loops', { items }).counts;
  says(`which is ${sums} here`);
  says(`Lay the ${sums} sums out`);
  const corner = search.watch('sum')[1];
  says(`The corner, ${corner}, is already too large, so the ${word(items.length - 2)} sums below`);
  says(`Their sum, ${corner}, is too large`);
  says(`a single ${target / 2} must not`);

  const wider = figure('pair-sum', { target: 88 }).watch('[items[left], items[right], sum]');
  const [[small, large, sum], [nextSmall, nextLarge, nextSum]] = wider.slice(2);
  says(`${small} + ${large} is ${sum}`);
  says(`moves on to ${nextSmall} and \`right\` stays on ${nextLarge}. The next sum is ${nextSum}`);

  const pegs = [1, 1, 1, 1];
  says(`length of 2 in ${word(pairSumsByLoops(pegs, 2).length)} ways`);
  const values = pairSumValues(pegs, 2);
  says(`there is ${word(values.length)} way, ${values[0].join(' + ')}`);
  const moveBoth = altered(
    'pairSumValues',
    'if (sum === target) pairs.push([small, sorted[right]]);',
    'if (sum === target) { pairs.push([left++, right--]); continue; }',
  );
  says(`${written(pegs)} gives ${word(moveBoth(pegs, 2).length)} pairs`);
  const order = figure('pairs-by-pointers', { items: [31, 14, 35] }).watch('order')[1];
  says(`would be \`${order.join(', ')}\`, because the shortest board is at index ${order[0]}`);

  const pile = figure('three-sum').input.items;
  const lookAhead = altered(
    'threeSum',
    'first > 0 && smallest === sorted[first - 1]',
    'smallest === sorted[first + 1]',
  );
  const spell = (triples) => triples.map((triple) => triple.join(' + '));
  const lost = spell(threeSum(pile, target)).filter((each) => !spell(lookAhead(pile, target)).includes(each));
  says(`and lose ${listed(lost)}.`);

  const quiz = [3, 3, 5, 5, 5, 7, 7];
  const [indexPairs, valuePairs] = [pairSumsByLoops(quiz, 10), pairSumValues(quiz, 10)];
  says(`'${indexPairs.length} index pairs and ${valuePairs.length} value pairs', correct: true`);
  const startingWith = (value) => indexPairs.filter(([first]) => quiz[first] === value).length;
  says(`which makes ${startingWith(3)}, and there are ${startingWith(5)} ways`);
  says(`The value pairs are ${listed(spell(valuePairs))}`);
  says(`'${moveBoth(quiz, 10).length} index pairs and 2 value pairs', why: 'That is what you find`);
  says(`'${startingWith(3) + 3 * 3} index pairs and 2 value pairs', why: 'Three 5s`);
});

test('three-way partition', () => {
  const { says, figure } = pageOf('two-pointers/three-way-partition');
  const { input, counts } = figure('dutch-flag');
  expect(counts.looks).toBe(input.items.length);

  const eager = altered('partitionDutchFlag', 'high--;', 'high--; next++;');
  const trays = [
    [1, 2, 0],
    [2, 1, 0],
    [1, 0, 2],
    [0, 2, 1],
  ];
  for (const tray of trays) {
    const isSorted = after(eager, tray, 1).join() === tray.toSorted().join();
    says(`text: '${written(tray)}', ${isSorted ? 'why' : 'correct: true'}`);
  }
  says(`The tray ends as ${written(after(eager, trays[0], 1))}`);

  const quicksort = figure('three-way-quicksort');
  expect(quicksort.counts.partitions).toBeLessThanOrEqual(new Set(quicksort.input.items).size);

  const grams = [180, 120, 200, 110, 130];
  const [low, high] = partitionDutchFlag(grams, 150);
  const top = grams.length - 1;
  says(`${word(low)} items are smaller than 150, so \`low\` ends at ${low}`);
  says(`${word(top - high)} are larger, so \`high\` comes down from ${top} to ${high}`);
  says(`from ${low} to ${high}, is empty`);
});

test('rain water', () => {
  const { says, figure } = pageOf('two-pointers/rain-water');
  const scanning = figure('water-by-scanning');
  const { heights } = scanning.input;
  const depths = waterDepths(heights);
  says(`${word(depths.filter((depth, index) => depth > 0 && depths[index - 1] === 0).length)} pools`);
  const dryLooking = heights.findIndex(
    (height, index) => depths[index] > 0 && height > Math.max(heights[index - 1], heights[index + 1]),
  );
  says(`The column at index ${dryLooking} is higher than both`);
  const searches = scanning.watch('[heights[left], heights[right], level]').slice(1, -1);
  const [left, right, level] = searches[dryLooking];
  says(`its fate is the ${left} and the ${right}`);
  says(`the barriers are the ${left} and the ${right}, so the level is ${level}`);
  says(`is ${heights[dryLooking]} high, which leaves a depth of ${depths[dryLooking]}`);
  const repeats = searches.filter(
    ([one, other], index) => one === left && other === right && depths[index] > 0,
  );
  says(`${word(repeats.length)} searches in a row find the same ${left} and the same ${right}`);

  const pointers = figure('water-by-pointers').watch('({ left, right, leftMax, rightMax, total })');
  const [, start, first, before, next] = pointers;
  says(`begin as ${start.leftMax} and ${start.rightMax}. Move \`left\` in, onto the ${heights[first.left]}`);
  says(`The depth is ${first.total}, and we never looked`);
  says(`\`rightMax\` is ${before.rightMax} and \`leftMax\` is ${before.leftMax}`);
  says(`index ${next.right} is ${heights[next.right]} high under a level of ${next.rightMax}`);
  says(`adds ${next.total - before.total} to the ${before.total} already counted`);

  const stackAfter = (columns) =>
    figure('water-by-stack', { heights: columns })
      .watch('[...waiting].map((at) => heights[at])')
      .at(-1)
      .toSorted((a, b) => b - a);
  says(`the staircase is \`${stackAfter(heights.slice(0, heights.indexOf(5))).join(', ')}\``);
  const [upper, lower] = figure('water-by-stack')
    .watch(
      '({ by: heights[index], floor, wall: heights[wall], wide: index - wall - 1, deep: level - floor })',
    )
    .filter((layer) => layer?.by === 5);
  says(`The ${upper.floor} is popped first: its left wall is the ${upper.wall}`);
  says(`a layer ${upper.wide} wide and ${upper.deep} deep`);
  says(`the ${lower.floor} is popped: its left wall is the ${lower.wall}, ${word(lower.wide)} columns lie`);
  says(`this layer is ${lower.wide} wide and ${lower.deep} deep`);
  says(`'${stackAfter([6, 2, 4, 1, 3]).join(', ')}', correct: true`);
});
