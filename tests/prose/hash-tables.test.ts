import {
  HashTable,
  hashBySum,
  hashText,
  lookupComparisons,
  runningTally,
  slotFor,
  spreadKeys,
  twoSumByMap,
} from 'stepwise-dsa';
import { expect, test } from 'vitest';
import { Random } from '../../src/engine/random.ts';
import { sum } from '../support/properties.ts';
import { altered, grouped, libraryWith, listed, pageOf, promptOf, quoted, word } from '../support/prose.ts';

test('from key to slot', async () => {
  const { says, figure, example } = pageOf('hash-tables/hashing');
  says(`\`a\` is ${hashBySum('a')}, \`b\` is ${hashBySum('b')}`);

  const { keys, slotCount } = figure('spread-by-sum').input;
  says(`The remainder is between 0 and ${slotFor(-1, slotCount)}`);
  const shared = (count, hashOf) => spreadKeys(keys, count, hashOf).filter((slot) => slot.length > 1);
  const [anagrams, unlucky] = shared(slotCount, hashBySum);
  says(`The pileup of ${listed(unlucky.map(quoted))} is bad luck`);
  says(`But ${listed(anagrams.map(quoted))} have the same letters`);
  expect(new Set(unlucky.map((key) => slotFor(hashBySum(key), 5))).size).toBe(unlucky.length);
  expect(shared(slotCount, hashText).flat()).not.toContain('melon');

  const hashBy32 = altered('hashText', '* 31', '* 32');
  for (const key of keys) expect(slotFor(hashBy32(key), 8)).toBe(hashBySum(key.at(-1)) % 8);
  says(`past about ${String(Number.MAX_SAFE_INTEGER).length} digits`);
  const billions = (number) => (number / 1e9).toFixed(1);
  says(`about −${billions(-((2 ** 31) | 0))} billion to ${billions((2 ** 31 - 1) | 0)} billion`);

  const random = new Random(1);
  const longKeys = Array.from({ length: 1000 }, () => random.text(12));
  expect(longKeys.filter((key) => hashText(key) < 0).length / 1000).toBeCloseTo(1 / 2, 1);
  const unwrapped = altered('hashText', ' | 0', '');
  const safeLengths = [1, 2, 3, 4, 5, 6, 7].filter((length) => unwrapped('z'.repeat(length)) < 2 ** 31);
  says(`word of ${word(safeLengths.at(-1))} letters or fewer`);
  says(`\`-7 % 3\` is ${-7 % 3}, not ${slotFor(-7, 3)}`);
  const remainder = hashText('apricot') % slotCount;
  says(`−${-remainder} + ${slotCount} is ${slotFor(remainder, slotCount)}`);
  says(`turning 5 into ${5 + slotCount}`);
  says(`goes back to ${slotFor(5, slotCount)}, and the 3 stays ${slotFor(remainder, slotCount)}`);

  const [, bySum, byText] = (await example('fullest-slot')).map((line) => line.match(/\d+/g).map(Number));
  says(`from 0 to ${hashBySum('999') - hashBySum('000')}, so adding reaches only ${bySum[0]} slots`);
  says(`piles ${bySum[1]} keys`);
  expect(byText[0]).toBeGreaterThan(1000 / 2);
  expect(byText[1]).toBeLessThanOrEqual(5);
  let thrown = 0;
  for (let allApart = 1; allApart >= 1 / 2; thrown++) allApart *= 1 - thrown / 1000;
  says(`by the ${thrown}th key`);
  says(`which lands on \`${spreadKeys(keys, slotCount, hashText)[slotFor(hashText('pear'), slotCount)]}\``);

  expect(promptOf('hash-tables', 'fewest-slots')).toContain(
    `with 5 slots, -1 goes to slot ${slotFor(-1, 5)}.`,
  );
  const exactWidths = [8, 9, 10, 11, 12].filter((width) => Number.isSafeInteger(31 ** width));
  expect(promptOf('hash-tables', 'rolling-hashes')).toContain(`any width above ${exactWidths.at(-1)}.`);
});

test('collisions and growth', async () => {
  const { says, figure, example, plot } = pageOf('hash-tables/collisions');
  const slotOf = (key, slotCount = 4) => slotFor(hashText(key), slotCount);
  says(`starts with ${figure('get').watch('table.#buckets.length')[0]} slots`);
  says(`\`lemon\` goes to slot ${slotOf('lemon')}`);
  says(`\`melon\` goes to slot ${slotOf('melon')} too`);
  says(`\`grape\` also goes to slot ${slotOf('grape')}`);
  says(`share the chain in slot ${slotOf('melon')}`);

  const pricesWith = (...edit) => example('price-list', { module: libraryWith(...edit) });
  const [grape] = await pricesWith('HashTable.get', 'return undefined', 'return chain.at(-1)?.value');
  says(`melons come in at ${grape.split(' ')[1]} cents`);
  const [, lemon] = await pricesWith('HashTable.set', 'entry.key === key', 'false');
  says(`would go on answering ${lemon.split(' ')[1]}`);
  const [, , melon] = await pricesWith('HashTable.delete', 'if (index === -1) return false;', '');
  expect(melon).toContain('melon: undefined');

  const fixed = new (altered('HashTable.set', 'this.loadFactor > 1', 'false'))();
  for (let key = 0; key < 4000; key++) fixed.set(String(key), 0);
  says(`has chains of ${grouped(fixed.loadFactor)}`);

  /** The number of entries at each rehashing, on the way to `count` keys. */
  const rehashings = (Table, count) => {
    const table = new Table();
    const sizes = [];
    while (table.size < count) {
      const before = table.loadFactor;
      table.set(String(table.size), 0);
      if (table.loadFactor < before) sizes.push(table.size);
    }
    return sizes;
  };
  const moves = rehashings(HashTable, 1000);
  says(`rehashes ${moves[0]} entries, then ${listed(moves.slice(1))}`);
  says(`<Value of="${moves.join(' + ')}" />`);
  says(`about ${word(Math.round(sum(moves) / 1000))} for each key`);
  says(`only about ${word(Math.round(sum(moves) / moves.at(-1)))} for each`);
  const thrifty = rehashings(altered('HashTable.#grow', 'old.length * 2', 'old.length + 10'), 1000);
  says(`about n²/${Math.round(1000 ** 2 / sum(thrifty))}`);
  says(`rehashes n/${1000 / thrifty.length} times`);
  says(`a load factor of ${figure('grow').watch('table.loadFactor')[0]}. Now`);

  const [wellSpread, oneChain] = Object.values(await plot('one-long-chain')).map((points) =>
    Math.round(points.at(-1).steps / points.at(-2).steps),
  );
  expect(wellSpread).toBe(2);
  says(`nearly ${word(oneChain)} times the steps`);

  let keys = [''];
  for (let pairs = 0; pairs < 10; pairs++) keys = keys.flatMap((key) => [key + 'Aa', key + 'BB']);
  says(`make ${grouped(new Set(keys).size)} different keys`);
  expect(new Set(keys.map((key) => hashText(key))).size).toBe(1);

  const slots = figure('linear-probing').watch('table.#slots.map((each) => each.key)');
  const home = slotOf('melon', slots[0].length);
  const place = slots.at(-1).indexOf('melon');
  for (const key of slots[0].filter(Boolean)) expect(slots[0][slotOf(key, slots[0].length)]).toBe(key);
  says(`finds \`${slots[0][home]}\` in slot ${home}, its *home slot*`);
  says(`it tries slot ${home + 1}, then ${place}`);
  says(`its home is slot ${home}`);
  says(`${word(place - home)} slots from home`);

  expect(promptOf('hash-tables', 'lookup-comparisons')).toContain(
    `cost ${lookupComparisons([0, 1, 2, 3], 4)}, and in one chain they cost ${lookupComparisons([0, 0, 0, 0], 4)}:`,
  );
});

test('Map, Set and objects', async () => {
  const { says, figure, example } = pageOf('hash-tables/maps-and-sets');
  const scores = (await example('awkward-names')).map((line) => line.split(': ')[1]);
  const [wren, inherited, ignored, ...inMap] = scores;
  for (const score of [wren, ...inMap]) says(`every score should come out as ${score}`);
  expect(inherited).toMatch(/^function.*10$/);
  expect(ignored).not.toContain('10');

  const members = [];
  const comparisons = figure('hash-set').input.names.map((name) =>
    members.includes(name) ? members.indexOf(name) + 1 : members.push(name) - 1,
  );
  says(`${word(members.length)} players log in`);
  says(`${comparisons.join(' + ')} = ${sum(comparisons)} comparisons`);
  says(`The set holds ${word(new Set().add([2, 5]).add([2, 5]).size)} of them`);
});

test('three jobs for a map', async () => {
  const { says, figure, example, plot } = pageOf('hash-tables/map-patterns');
  const { input, counts } = figure('two-sum-by-pairs');
  const { items, target } = input;
  says(`make only ${figure('two-sum-by-pairs', { target: 0 }).counts.pairs} pairs`);
  const [earlier, later] = twoSumByMap(items, target).map((index) => items[index]);
  says(`When the ${earlier} asked for a ${later}`);
  says(`The ${earlier} and the ${later} made ${target} before`);
  const reads = figure('two-sum-by-list').watch('reads').at(-1);
  says(`It scans ${reads[0]} items, then ${reads[1]}, then ${reads[2]}`);
  expect(sum(reads)).toBe(counts.pairs);

  says(`The first piece is ${items[0]}, and it needs a ${figure('two-sum').watch('needed')[1]}`);
  const storingFirst = altered(
    'twoSumByMap',
    'const partner',
    'seen.set(items[index], index); const partner',
  );
  expect(storingFirst(items, target)).toEqual([0, 0]);
  const answers = (lengths) => (twoSumByMap(lengths, target) ? 'one' : 'no answer');
  says(`\`[30, 12]\` has ${answers([30, 12])} for`);
  says(`\`[30, 30]\` has ${answers([30, 30])}`);
  expect(altered('twoSumByMap', 'partner !== undefined', 'partner')([30, 30], target)).toBeNull();

  const [byPairs, byList] = Object.values(await plot('three-two-sums'));
  expect(byList.at(-1).steps / byPairs.at(-1).steps).toBeCloseTo(1);

  const { words } = figure('most-common').input;
  says(`gets \`${altered('runningTally', ' ?? 0', '')(words)[0]}\``);
  const labels = runningTally(words).map((count, index) => `"${words[index]} ${count}"`);
  says(labels.slice(0, 3).join(', '));
  says(`${word(figure('group-by-key').watch('result').at(-1).get('silk').length)} pieces of silk`);

  const lines = await example('same-fabric');
  const found = lines.findIndex((line) => line.includes('+'));
  expect(lines.filter((line) => line.includes('+'))).toHaveLength(1);
  says(`For ${lines[found - 1]}, the ${lines[found].match(/\w+/)} has an answer`);
  expect(hashBySum('ad')).toBe(hashBySum('bc'));
});
