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
import { describe, expect, test } from 'vitest';
import { Random } from '../../src/engine/random.ts';
import { sum } from '../support/properties.ts';
import { altered, libraryWith, pageOf } from '../support/prose.ts';

describe('from key to slot', () => {
  const { figure, example } = pageOf('hash-tables/hashing');
  const { keys, slotCount } = figure('spread-by-sum').input;
  const pileups = (count, hashOf) => spreadKeys(keys, count, hashOf).filter((slot) => slot.length > 1);

  test('adding piles up the anagrams, and three fruits that five slots would part', () => {
    const [anagrams, unlucky] = pileups(slotCount, hashBySum);
    expect(anagrams).toEqual(['lemon', 'melon']);
    expect(unlucky).toEqual(['apple', 'plum', 'apricot']);
    expect(new Set(unlucky.map((key) => slotFor(hashBySum(key), 5))).size).toBe(3);
  });

  test('hashing by position parts melon from lemon', () => {
    expect(pileups(slotCount, hashText).flat()).not.toContain('melon');
  });

  test('with a multiplier of 32 and 8 slots, only the last character decides', () => {
    const hashBy32 = altered('hashText', '* 31', '* 32');
    for (const key of keys) expect(slotFor(hashBy32(key), 8)).toBe(hashBySum(key.at(-1)) % 8);
  });

  test('about half of all long keys have a negative hash', () => {
    const random = new Random(1);
    const longKeys = Array.from({ length: 1000 }, () => random.text(12));
    expect(longKeys.filter((key) => hashText(key) < 0).length / 1000).toBeCloseTo(1 / 2, 1);
  });

  test('no word of five letters or fewer wraps around', () => {
    const unwrapped = altered('hashText', ' | 0', '');
    expect(unwrapped('zzzzz')).toBeLessThan(2 ** 31);
    expect(unwrapped('zzzzzz')).toBeGreaterThanOrEqual(2 ** 31);
  });

  test('a negative remainder is lifted into range, and any other stays', () => {
    expect([-1, -4, 5].map((hash) => slotFor(hash, 7))).toEqual([6, 3, 5]);
    expect(slotFor(-7, 3)).toBe(2);
    expect(slotFor(-1, 5)).toBe(4);
  });

  test('hashText reaches more than half of the slots, with few crates in any', async () => {
    const [, , byText] = await example('fullest-slot');
    const [used, fullest] = byText.match(/\d+/g).map(Number);
    expect(used).toBeGreaterThan(1000 / 2);
    expect(fullest).toBeLessThanOrEqual(5);
  });

  test('in 1,000 slots, a collision is more likely than not by the 38th key', () => {
    let thrown = 0;
    for (let allApart = 1; allApart >= 1 / 2; thrown++) allApart *= 1 - thrown / 1000;
    expect(thrown).toBe(38);
  });
});

describe('collisions and growth', () => {
  const { figure, example, plot } = pageOf('hash-tables/collisions');
  const pricesWith = (...edit) => example('price-list', { module: libraryWith(...edit) });

  /** The number of entries at each rehashing, on the way to `count` keys. */
  function rehashings(Table, count) {
    const table = new Table();
    const sizes = [];
    while (table.size < count) {
      const before = table.loadFactor;
      table.set(String(table.size), 0);
      if (table.loadFactor < before) sizes.push(table.size);
    }
    return sizes;
  }

  test('lemon and melon share the chain in slot 3', () => {
    const chain = figure('get').last('table.#buckets[3]');
    expect(chain.map(({ key }) => key)).toEqual(['lemon', 'melon']);
  });

  test('a get that returns the last entry sells grapes at the price of melons', async () => {
    const [grape] = await pricesWith('HashTable.get', 'return undefined', 'return chain.at(-1)?.value');
    expect(grape).toBe('grape: 250');
  });

  test('a set that does not search goes on answering the old price', async () => {
    const [, lemon] = await pricesWith('HashTable.set', 'entry.key === key', 'false');
    expect(lemon).toContain('lemon: 40 ');
  });

  test('a delete that is not ready to find nothing throws out the melons', async () => {
    const [, , melon] = await pricesWith('HashTable.delete', 'if (index === -1) return false;', '');
    expect(melon).toContain('melon: undefined');
  });

  test('a table that never grows keeps 4,000 keys in chains of 1,000', () => {
    const fixed = new (altered('HashTable.set', 'this.loadFactor > 1', 'false'))();
    for (let key = 0; key < 4000; key++) fixed.set(String(key), 0);
    expect(fixed.loadFactor).toBe(1000);
  });

  test('the load factor is 1 before the limes arrive', () => {
    expect(figure('grow').watch('table.loadFactor')[0]).toBe(1);
  });

  test('doubling moves about one entry for each key, and two just after it grows', () => {
    const moves = rehashings(HashTable, 1000);
    expect(moves).toEqual([5, 9, 17, 33, 65, 129, 257, 513]);
    expect(Math.round(sum(moves) / 1000)).toBe(1);
    expect(Math.round(sum(moves) / moves.at(-1))).toBe(2);
  });

  test('adding ten slots at a time rehashes n/10 times, for about n²/20 moves', () => {
    const moves = rehashings(altered('HashTable.#grow', 'old.length * 2', 'old.length + 10'), 1000);
    expect(1000 / moves.length).toBe(10);
    expect(Math.round(1000 ** 2 / sum(moves))).toBe(20);
  });

  test('twice the keys take twice the steps, or nearly four times in one chain', async () => {
    const factors = Object.values(await plot('one-long-chain')).map((points) =>
      Math.round(points.at(-1).steps / points.at(-2).steps),
    );
    expect(factors).toEqual([2, 4]);
  });

  test('ten pairs of Aa or BB make 1,024 keys with one hash', () => {
    let keys = [''];
    for (let pairs = 0; pairs < 10; pairs++) keys = keys.flatMap((key) => [key + 'Aa', key + 'BB']);
    expect(new Set(keys).size).toBe(1024);
    expect(new Set(keys.map((key) => hashText(key))).size).toBe(1);
  });

  test('melon finds lemon in its home slot, 3, and probes on to slot 5', () => {
    const frames = figure('linear-probing').watch('table.#slots.map((each) => each.key)');
    const [before, after] = [frames[0], frames.at(-1)];
    const homeOf = (key) => slotFor(hashText(key), before.length);
    for (const key of before.filter(Boolean)) expect(before[homeOf(key)]).toBe(key);
    expect(['lemon', 'melon'].map(homeOf)).toEqual([3, 3]);
    expect(after.indexOf('melon')).toBe(5);
  });

  test('four keys cost 4 comparisons in four chains, and 10 in one', () => {
    expect(lookupComparisons([0, 1, 2, 3], 4)).toBe(4);
    expect(lookupComparisons([0, 0, 0, 0], 4)).toBe(10);
  });
});

describe('Map, Set and objects', () => {
  const { figure, example } = pageOf('hash-tables/maps-and-sets');

  test('two names break an object, and all three score 10 in a Map', async () => {
    const scores = (await example('awkward-names')).map((line) => line.split(': ')[1]);
    const [wren, inherited, ignored, ...inMap] = scores;
    expect(wren).toBe('10');
    expect(inherited).toMatch(/^function.*10$/);
    expect(ignored).not.toContain('10');
    expect(inMap).toEqual(['10', '10', '10']);
  });

  test('an array would make 0, 1, 2, 1 and 3 comparisons for the logins', () => {
    const members = [];
    const comparisons = figure('hash-set').input.names.map((name) =>
      members.includes(name) ? members.indexOf(name) + 1 : members.push(name) - 1,
    );
    expect(comparisons).toEqual([0, 1, 2, 1, 3]);
  });
});

describe('three jobs for a map', () => {
  const { figure, example, plot } = pageOf('hash-tables/map-patterns');
  const { items, target } = figure('two-sum-by-pairs').input;
  const { words } = figure('most-common').input;

  test('the 45 and the 15 make the border', () => {
    expect(twoSumByMap(items, target).map((index) => items[index])).toEqual([45, 15]);
  });

  test('indexOf scans 0 items, then 1, then 2, and as many in all as there are pairs tried', () => {
    const reads = figure('two-sum-by-list').last('reads');
    expect(reads.slice(0, 3)).toEqual([0, 1, 2]);
    expect(sum(reads)).toBe(figure('two-sum-by-pairs').counts.pairs);
  });

  test('storing before looking uses the first piece twice', () => {
    const storingFirst = altered(
      'twoSumByMap',
      'const partner',
      'seen.set(items[index], index); const partner',
    );
    expect(storingFirst(items, target)).toEqual([0, 0]);
  });

  test('one piece of 30 does not make 60, and two do', () => {
    expect(twoSumByMap([30, 12], 60)).toBeNull();
    expect(twoSumByMap([30, 30], 60)).toEqual([0, 1]);
  });

  test('a test for a truthy partner passes by the one at index 0', () => {
    expect(altered('twoSumByMap', 'partner !== undefined', 'partner')([30, 30], 60)).toBeNull();
  });

  test('the list takes nearly the same steps as trying every pair', async () => {
    const [byPairs, byList] = Object.values(await plot('three-two-sums'));
    expect(byList.at(-1).steps / byPairs.at(-1).steps).toBeCloseTo(1);
  });

  test('a tally without its default of 0 gets NaN', () => {
    expect(altered('runningTally', ' ?? 0', '')(words)[0]).toBeNaN();
  });

  test('the first pieces are numbered silk 1, wool 1 and wool 2', () => {
    const labels = runningTally(words).map((count, index) => `${words[index]} ${count}`);
    expect(labels.slice(0, 3)).toEqual(['silk 1', 'wool 1', 'wool 2']);
  });

  test('within one fabric, the only answer is the silk for a border of 52', async () => {
    const lines = await example('same-fabric');
    const answers = lines.filter((line) => line.includes('+'));
    expect(answers).toEqual([expect.stringContaining('silk')]);
    expect(lines[lines.indexOf(answers[0]) - 1]).toContain('52');
  });

  test('words that are not anagrams can have the same sum', () => {
    expect(hashBySum('ad')).toBe(hashBySum('bc'));
  });
});
