import {
  countInversionsByPairs,
  kthLargestByHeap,
  kthLargestBySorting,
  largestOfStream,
  medianOfTwoByCut,
  medianOfTwoByMerging,
  mergeAndCount,
  mergeSorted,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { readText } from '../../src/book/files.ts';
import { ascending, range } from '../support/properties.ts';
import {
  altered,
  defined,
  distinct,
  grouped,
  listed,
  ordinal,
  pageOf,
  promptOf,
  word,
} from '../support/prose.ts';

test('searching a rotated array', async () => {
  const { says, figure, example } = pageOf('order-and-rank/rotated-search');
  const { input, watch } = figure('search-rotated');
  says(`The log has ${word(input.items.length)} cells`);
  says(`probes the middle, finds ${defined(watch('items[middle]'))[0]}, and concludes`);
  const [binary, rotated] = await example('freezer-log');
  expect(binary).toContain(String(input.target));
  expect(rotated).not.toMatch(/\d/);

  const strict = altered('belongsLeft', 'first <= center', 'first < center', 'searchRotated');
  says(`'It returns ${strict([90, 12], 12)}', correct: true`);

  const equal = figure('rotated-duplicates', { items: new Array(10).fill(40) });
  says(`every turn drops just ${word(10 / equal.counts.turns)} cells`);
});

test('the k largest', async () => {
  const { says, figure, example } = pageOf('order-and-rank/top-k');
  const { input, watch } = figure('heap-of-three');
  const { gusts, k } = input;
  says(
    `the top three are ${listed(largestOfStream(gusts, k))}, and the report says ${kthLargestByHeap(gusts, k)}`,
  );
  says(`\`80, 80, 72\` is ${kthLargestBySorting([80, 80, 72], 2)}`);
  says(`for ${word(gusts.length)} readings you should stop`);
  says(`one reading a second is ${grouped(24 * 60 * 60)} of them`);

  const heaps = watch('[...kept]');
  const firstFull = heaps.find((heap) => heap.length === k);
  says(`lets in ${listed(gusts.filter((gust) => firstFull.includes(gust)))} unchallenged`);
  says(`neither branch, like the ${gusts.find((gust) => !heaps.flat().includes(gust))},`);
  says(`pop it empty, which gives ${ascending(heaps.at(-1)).join(', ')}, and reverse`);

  const withMaxHeap = altered('largestOfStream', 'a - b', 'b - a');
  const roots = [
    ...new Set(range(gusts.length - k + 1, k).map((n) => withMaxHeap(gusts.slice(0, n), k).at(-1))),
  ];
  says(`the root is now ${roots[0]}. The ${roots[1]} beats it`);
  says(`later the ${roots[2]} throws out the ${roots[1]}`);
  const survivors = gusts.slice(0, k).filter((gust) => withMaxHeap(gusts, k).includes(gust));
  says(`The ${survivors.join(' and the ')} are never challenged`);
  says(`which is now ${kthLargestByHeap([50, 70, 60, 90], k)}`);

  const rankFor = (place) => figure('select-from-the-top', { k: place }).watch('rank').at(-1);
  says(`k = 1 gives rank ${rankFor(1)}, the last cell, and k = 9 gives rank ${rankFor(9)}`);
  const [short] = await example('strongest-gusts', { edits: [['[2, 60, 86_400]', '[2]']] });
  expect(short.match(/\[(.*)\]/)[1].split(',')).toHaveLength(2);
});

test('the median of two sorted arrays', () => {
  const { says, figure } = pageOf('order-and-rank/median-of-two');
  const { input, watch } = figure('search-for-a-cut');
  const { first, second } = input;
  const all = mergeSorted(first, second);
  const median = medianOfTwoByCut(first, second);
  const place = all.indexOf(median);
  says(
    `of all ${word(all.length)}: the weight with ${word(place)} below it and ${word(all.length - place - 1)} above`,
  );
  const medians = [first, second].map((tank) => medianOfTwoByMerging(tank, []));
  const average = (medians[0] + medians[1]) / 2;
  says(`the two medians, ${listed(medians)}, and average them`);
  says(`That gives ${average}, but ${word(all.filter((fish) => fish > average).length)} of the fish`);
  says(`The true median is ${median}`);
  says(`The median is the ${ordinal(place + 1)} fish`);

  const tries = distinct(watch('cut'));
  says(`of the lightest ${word(place + 1)}, only ${word(tries.at(-1))} is from the small tank`);
  const [cut, otherCut, before, otherAfter] = defined(watch('[cut, otherCut, before, otherAfter]'))[0];
  says(`supplies ${cut} fish, the large one must supply ${otherCut}`);
  says(`it has ${word(first.length + 1)} possible values, from 0 to ${first.length}`);
  says(`the wrong ${word(cut + otherCut)}: ${before} is in it, while ${otherAfter} is not`);
  says(`Here ${before} is too heavy`);
  says(`so ${listed(range(first.length - cut, cut + 1))} are wrong too`);
  says(`The ${ordinal(tries.indexOf(0) + 1)} try in the figure took nothing`);

  const unguarded = altered('medianOfTwoByCut', 'total === 0', 'false');
  says(`and return \`${unguarded([], [])}\``);
  const lowerHalf = Math.ceil((9 + 1) / 2);
  says(`The lower half needs ${lowerHalf}. What`);
  says(`A cut of 7 needs −${7 - lowerHalf} items from the other list, and a cut of 1 needs ${lowerHalf - 1}`);

  // Sliding the five fish along the longer list brings each of the six cuts in turn.
  const slid = range(12).map((from) => ({ first: range(5, from), second: range(8, 4) }));
  const most = Math.max(...slid.map((lists) => figure('search-for-a-cut', lists).counts['cuts tried']));
  says(`still take at most ${word(most)} tries`);
});

test('counting inversions', () => {
  const { says, figure } = pageOf('order-and-rank/inversions');
  const { items } = figure('inversions-by-pairs').input;
  const pages = ascending(items);
  const moved = [...pages.slice(1), pages[0]];
  says(`Now all ${word(moved.filter((page, at) => page !== pages[at]).length)} are misplaced`);
  says(`page 1 at the end has ${countInversionsByPairs(moved)}`);
  says(`or ${countInversionsByPairs(pages.toReversed())} for ${word(pages.length)} pages`);
  const pairsOf = (n) => (n * (n - 1)) / 2;
  says(`it is about ${Math.round(pairsOf(10_000) / 1e6)} million`);
  says(`about ${Math.round(pairsOf(1e6) / 1e9)} billion inversions`);
  says(`in about ${Math.ceil(Math.log2(1e6))} passes`);

  const halves = [items.slice(0, 4), items.slice(4)];
  const [left, right] = halves.map(ascending);
  says(`Split the booklet into \`${halves[0].join(', ')}\` and \`${halves[1].join(', ')}\``);
  says(`Our halves become \`${left.join(', ')}\` and \`${right.join(', ')}\``);
  expect(figure('merge-and-count').input).toEqual({ left, right });
  const jumped = (page) => mergeAndCount(left, [page]).inversions;
  says(`One comparison has found ${word(jumped(2))} inversions`);
  says(`adds ${left.length} − ${left.length - jumped(2)} = ${jumped(2)}`);
  const across = mergeAndCount(left, right).inversions;
  says(`Then ${listed(right.filter((page) => jumped(page) === 2))} each jump ahead of two pages`);
  says(`7 ahead of ${word(jumped(7))}, for ${across} in all`);
  says(`pairs across instead of ${across}`);
  const oneByOne = altered('mergeAndCount', 'inversions += left.length - nextLeft', 'inversions++');
  says(`it would report only ${oneByOne(left, right).inversions}`);

  const twice = [
    [2, 5, 5],
    [1, 5],
  ];
  const correct = mergeAndCount(...twice);
  const strict = altered('mergeAndCount', '<= right', '< right')(...twice);
  says(`The 1 jumps ahead of all ${word(correct.inversions)} on the left`);
  expect(strict.sorted).toEqual(correct.sorted);
  says(`it would count ${word(strict.inversions - correct.inversions)} pairs of equal 5s`);
});

test('the exercises', () => {
  const operations = readText('src/dsa/order-and-rank/running-medians.ts').match(
    /(lower|upper)\.(push|pop)/g,
  );
  expect(promptOf('order-and-rank', 'running-medians')).toContain(
    `at most ${word(operations.length)} heap operations`,
  );
});
