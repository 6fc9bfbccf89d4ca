import {
  buildPrefixSums,
  countSubarraysWithSum,
  maxSubarrayKadane,
  missingBySum,
  missingByXor,
  sumFromPrefixes,
  windowSums,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { subarraysOf } from '../dsa/subarrays/oracles.ts';
import { altered, grouped, listed, ordinal, pageOf, word } from '../support/prose.ts';
import { range, sum } from '../support/properties.ts';

test('a single pass', () => {
  const { says, figure } = pageOf('subarrays/single-pass');
  const { items } = figure('min-and-max').input;
  const fromZero = altered('minMaxByScanning', 'let min = items[0]', 'let min = 0');
  says(`report an issue ${fromZero(items)[0]} that`);
  for (const n of [1, 2, 7, 8]) {
    const rising = { items: range(n) };
    expect(figure('min-and-max-by-scanning', rising).counts.comparisons).toBe(2 * (n - 1));
    says(`3n/2 rounded up, less ${Math.ceil(1.5 * n) - figure('min-and-max', rising).counts.comparisons}`);
  }

  const fullBox = figure('missing-by-sum').watch('remaining')[1];
  says(`for ${word(items.length + 1)} issues is ${fullBox}`);
  says(`What is left of ${fullBox}`);
  const issuesToReach = (limit) => Math.ceil((Math.sqrt(8 * limit + 1) - 1) / 2);
  says(`stops fitting at ${grouped(issuesToReach(2 ** 31))} issues`);
  says(`at about ${Math.round(issuesToReach(2 ** 53) / 1e6)} million`);

  const binary = (n) => `\`${n.toString(2).padStart(3, '0')}\``;
  says(`is written ${binary(5)}, and 3, which is 2 + 1, is ${binary(3)}`);
  says(`\`5 ^ 3\` is ${binary(5 ^ 3)}`);
  says(`and ${12 ^ 7 ^ 30 ^ 7 ^ 12} is left`);
  for (const find of [missingBySum, missingByXor]) expect(find([...items, 6])).not.toBe(find(items));

  const walk = figure('run-by-set').watch('start === 5 ? start + length - 1 : undefined');
  says(`From 5 you walk to ${walk.findLast(Boolean)}`);
});

test('sliding windows', () => {
  const { says, figure } = pageOf('subarrays/sliding-window');
  const { items, width } = figure('window-sums').input;
  says(`Her ${word(items.length)} days hold ${word(windowSums(items, width).length)} subarrays`);
  says(`${items.slice(0, width).join(' + ')}, and then ${items.slice(1, width + 1).join(' + ')}`);

  const frames = figure('shortest-window').watch('({ entered: items[right], left, right })');
  const shrinks = frames.filter((frame) => frame?.entered === 18).slice(1);
  const [bestLeft] = figure('shortest-window').watch('result').at(-1);
  says(`when the 18 arrives, the left end moves ${word(shrinks.length)} times`);
  says(`only after the ${ordinal(shrinks.findIndex(({ left }) => left === bestLeft) + 1)}`);
  const [held, grown] = figure('shortest-window', { target: 20 })
    .watch('items.slice(left, right + 1)')
    .slice(3);
  says(`holds only the ${listed(held)}, which`);
  says(`The ${grown.at(-1)} enters and makes ${sum(grown)}`);

  const onePerEnd = altered('windowsWithSum', 'if (items[start] !== 0) break;', 'break;');
  says(`for each right end finds ${word(onePerEnd([0, 1, 0], 1).length)}`);

  const mixed = [1, -1, 3];
  const unchecked = (name) => altered(name, 'checkWindowItems(items);', '')(mixed, 3);
  const [[from, to], ...others] = unchecked('windowsWithSum');
  expect(others).toEqual([]);
  expect(unchecked('shortestWindowReaching')).toEqual([from, to]);
  says(`from: '${from}', to: '${to}', label: 'found'`);
  const missed = subarraysOf(mixed).find((each) => each.sum === 3 && each.from !== from);
  says(`from: '${missed.from}', to: '${missed.to}', tone: 'look', label: 'missed'`);
  says(`Both stretches add up to ${sum(mixed)}`);
  says(`pass through a sum of ${sum(mixed.slice(1))}`);
  says(`Dropping the 1 would leave ${sum(mixed.slice(1))}`);
});

test('prefix sums', () => {
  const { says, figure } = pageOf('subarrays/prefix-sums');
  const { items, from, to } = figure('range-sum').input;
  const prefixes = buildPrefixSums(items);
  says(`100,000 entries is ${word(Math.round((100_000 * 100_001) / 2 / 1e9))} billion`);
  says(`${prefixes[from]} people aboard when the tram pulled in to stop ${from}`);
  says(`${prefixes[to + 1]} when it left stop ${to}. So it gained ${sumFromPrefixes(prefixes, from, to)}`);
  const losses = items.slice(2, 7).filter((change) => change < 0);
  says(`lost passengers: ${listed(losses.map((loss) => `the ${loss}`))}`);

  const { target } = figure('count-subarrays').input;
  says(`With ${prefixes[6]} aboard, ask the map how many times there were ${prefixes[6] - target}`);
  expect(subarraysOf(items).filter((each) => each.to === 5 && each.sum === target).length).toBeGreaterThan(1);

  const quiz = [3, -3, 3];
  const emptyMap = altered('countSubarraysWithSum', 'new Map([[0, 1]])', 'new Map()');
  says(`'${emptyMap(quiz, 3)}', correct: true`);
  says(`The prefix sums are ${listed(buildPrefixSums(quiz).slice(1))}`);
  says(`'${countSubarraysWithSum(quiz, 3)}', why: 'That is the right answer`);
  const fromTheStart = subarraysOf(quiz).filter((each) => each.from === 0 && each.sum === 3).length;
  says(`The ${word(fromTheStart)} subarrays that start at index 0`);
  says(`${word(fromTheStart)} of those ${word(countSubarraysWithSum(quiz, 3))} subarrays`);
});

test('the maximum subarray', () => {
  const { says, figure } = pageOf('subarrays/maximum-subarray');
  const kadane = figure('kadane');
  const { items } = kadane.input;
  const bookings = subarraysOf(items);
  const best = maxSubarrayKadane(items);
  says(`Booking them all makes ${sum(items)}`);
  const withoutLoss = bookings.filter(({ part }) => part.every((profit) => profit >= 0));
  expect(Math.max(...withoutLoss.map(({ sum }) => sum))).toBe(sum(items));
  says(`the ${items[best.from]} and the ${items[best.to]} together are worth`);
  says(`for a total of ${best.sum}`);

  const recounted = figure('recount-bookings');
  const { length } = recounted.input.items;
  expect(recounted.input.items).toEqual(items.slice(0, length));
  says(`the first ${word(length)} days`);
  const additionsFor = (n) => sum(range(n).map((extra) => (extra + 1) * (n - extra)));
  expect(recounted.counts.additions).toBe(additionsFor(length));
  says(`daily figures that is ${word(Math.round(additionsFor(365) / 1e6))} million`);

  const row = (start) => bookings.filter(({ from, to }) => from === start && to >= 3).map(({ sum }) => sum);
  const leads = new Set(row(3).map((sum, column) => sum - row(0)[column]));
  says(`ahead by exactly ${[...leads]} in every column`);
  says(`arrives at day 3 with a sum of ${sum(items.slice(0, 3))}`);

  const days = kadane.watch('({ from, to, sum })').filter(Boolean);
  const loss = items.indexOf(-7);
  const sumOn = (day) => days.find(({ to }) => to === day).sum;
  says(`but ${word(days.find(({ from }) => from > 0).from - loss)} day later`);
  says(`arriving with ${sumOn(loss - 1)} in hand`);
  says(`with the sum at ${sumOn(loss)}`);

  const otherFair = figure('kadane', { items: [6, -4, -1, 3, -9, 2] });
  const [low, next] = otherFair.watch('sum').slice(3);
  says(`the sum down to ${low}`);
  says(`${low} + ${next - low} makes ${next}`);

  const washout = [-4, -2, -6];
  let [running, record] = [0, 0];
  for (const profit of washout) {
    running = Math.max(running + profit, 0);
    record = Math.max(record, running);
  }
  says(`it answers ${record}, which is not the sum of any of the ${word(subarraysOf(washout).length)}`);
  says(`the least bad day, ${maxSubarrayKadane(washout).sum}`);

  const prefixes = buildPrefixSums(items);
  says(`from ${prefixes[best.from]} up to ${prefixes[best.to + 1]}`);
});
