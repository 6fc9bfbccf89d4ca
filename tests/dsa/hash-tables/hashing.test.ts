import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fewestSlots, hashBySum, hashText, rollingHashes, slotFor, spreadKeys } from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';

const texts = fc.string({ unit: 'binary', maxLength: 30, size: 'max' });
const slotCounts = fc.integer({ min: 1, max: 20 });
const inBase = (base, key) =>
  key.split('').reduce((sum, each) => sum * base + BigInt(each.charCodeAt(0)), 0n);

test('the hashes agree with exact arithmetic', () => {
  forAll(texts, (key) => {
    expect(hashBySum(key)).toBe(Number(inBase(1n, key)));
    expect(hashText(key)).toBe(Number(BigInt.asIntN(32, inBase(31n, key))));
  });
});

test('% of a negative hash is negative, but its slot is not', () => {
  expect([hashText('apricot') % 7, slotFor(hashText('apricot'), 7), slotFor(-7, 7)]).toEqual([-4, 3, 0]);
  expect(hashText('zzzzz')).toBeGreaterThan(0);
  forAll(fc.integer(), slotCounts, (hash, count) => {
    expect(slotFor(hash, count)).toBe(hash - Math.floor(hash / count) * count);
  });
});

test.each([0, -1, 1.5])('there is no table of %d slots', (count) => {
  expect(() => slotFor(3, count)).toThrow(`cannot have ${count} slots`);
});

test('the collisions that the text names', () => {
  expect(hashBySum('lemon')).toBe(hashBySum('melon'));
  expect(hashBySum('apple') % 5).not.toBe(hashBySum('plum') % 5);
  expect(['lemon', 'melon'].map((key) => slotFor(hashText(key), 8))).toEqual([3, 3]);
  expect(hashText('Aa')).toBe(hashText('BB'));
  expect(spreadKeys(['lemon', 'melon', 'pear'], 7, hashText)[5]).toEqual(['lemon', 'pear']);
  expect(spreadKeys(['lemon', 'melon', 'grape'], 4, hashText)[3]).toHaveLength(3);
  const chanceOfNone = (keys) => range(keys).reduce((chance, taken) => chance * (1 - taken / 1000), 1);
  expect([chanceOfNone(37) > 0.5, chanceOfNone(38) > 0.5]).toEqual([true, false]);
});

test('adding crowds 1,000 crate labels into 28 slots', () => {
  const labels = range(1000).map((number) => `crate-${String(number).padStart(3, '0')}`);
  const lengths = spreadKeys(labels, 1000, hashBySum).map(({ length }) => length);
  expect([lengths.filter(Boolean).length, Math.max(...lengths)]).toEqual([28, 75]);
});

test('rollingHashes refuses an empty run', () => {
  expect(() => rollingHashes('fig', 0)).toThrow('0 characters');
});

test('fewestSlots refuses equal hashes', () => {
  expect(() => fewestSlots([4, 4])).toThrow('Equal hashes');
});
