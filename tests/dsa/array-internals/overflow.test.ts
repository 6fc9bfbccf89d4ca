import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addDigitArrays,
  bigIntSum,
  byteTotals,
  checkedAdd,
  checkedSum,
  multiplyDigits,
  multiplyModulo,
  wrappingSum,
} from 'stepwise-dsa';
import { forAll } from '../../support/properties.ts';

const LARGEST = Number.MAX_SAFE_INTEGER;
const digitsOf = (number) => [...String(number)].map(Number);
const long = fc.oneof(fc.bigInt(0n, 120n), fc.bigInt(0n, 10n ** 40n));
const exactTotals = (amounts) => {
  let total = 0n;
  return amounts.map((amount) => (total += BigInt(amount)));
};

test('narrow totals are the low bits of the exact ones', () => {
  forAll(fc.array(fc.integer()), (amounts) => {
    const totals = exactTotals(amounts);
    expect([...byteTotals(amounts)]).toEqual(totals.map((total) => Number(BigInt.asUintN(8, total))));
    expect(wrappingSum(amounts)).toBe(Number(BigInt.asIntN(32, totals.at(-1) ?? 0n)));
  });
});

test('plain numbers round, and do not wrap', () => {
  expect(2 ** 53 + 1).toBe(2 ** 53);
  expect(LARGEST + LARGEST).toBeGreaterThan(LARGEST);
  expect(Number.MAX_VALUE * 2).toBe(Infinity);
  expect(wrappingSum([2 ** 31 - 1, 1])).toBe(-(2 ** 31));
});

test('checkedSum is exact, or throws because some total was unsafe', () => {
  forAll(fc.array(fc.maxSafeInteger(), { maxLength: 5 }), (amounts) => {
    const totals = exactTotals(amounts);
    expect(bigIntSum(amounts)).toBe(totals.at(-1) ?? 0n);
    if (totals.some((total) => total > LARGEST || total < -LARGEST))
      expect(() => checkedSum(amounts)).toThrow('safe range');
    else expect(BigInt(checkedSum(amounts))).toBe(totals.at(-1) ?? 0n);
  });
});

test('a total that leaves the safe range and comes back is caught', () => {
  expect(LARGEST + 90 - LARGEST).not.toBe(90);
  expect(() => checkedSum([LARGEST, 90, -LARGEST])).toThrow('safe range');
  expect(checkedAdd(LARGEST - 1, 1)).toBe(LARGEST);
  expect(() => checkedAdd(0.5, 0.5)).toThrow('safe integers');
});

test('digit arrays multiply as BigInts do', () => {
  forAll(long, long, (a, b) => {
    expect(multiplyDigits(digitsOf(a), digitsOf(b))).toEqual(digitsOf(a * b));
  });
  const nines = 10n ** 600n - 1n;
  expect(multiplyDigits(digitsOf(nines), digitsOf(nines))).toEqual(digitsOf(nines * nines));
  expect(multiplyDigits([0], [4, 8])).toEqual([0]);
  expect(multiplyDigits([0, 0, 7], [0, 2])).toEqual([1, 4]);
});

test.each([[[]], [[10]], [[-1]], [[0.5]]])('%j is not a number in digits', (digits) => {
  expect(() => multiplyDigits(digits, [1])).toThrow('digit');
  expect(() => addDigitArrays([1], digits)).toThrow('digit');
});

test('multiplyModulo agrees with BigInt up to the largest safe integers', () => {
  forAll(fc.maxSafeNat(), fc.maxSafeNat(), fc.maxSafeNat().filter(Boolean), (value, times, modulus) => {
    expect(BigInt(multiplyModulo(value, times, modulus))).toBe(
      (BigInt(value) * BigInt(times)) % BigInt(modulus),
    );
  });
  expect(() => multiplyModulo(1, 1, 0)).toThrow('modulus');
});
