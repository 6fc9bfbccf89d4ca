import fc from 'fast-check';

/** Checks a property on seeded random values. The last argument makes the assertions. */
export function forAll(...arbitrariesThenCheck) {
  const check = arbitrariesThenCheck.pop();
  fc.assert(
    fc.property(...arbitrariesThenCheck, (...values) => void check(...values)),
    { seed: 2027, numRuns: 200 },
  );
}

/** A narrow range, so that duplicates and negatives are common. */
export const smallInteger = fc.integer({ min: -12, max: 12 });
export const integers = fc.array(smallInteger, { maxLength: 40, size: 'max' });
export const ascending = (items) => items.toSorted((a, b) => a - b);
export const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
export const sortedIntegers = integers.map(ascending);

export { range } from '../../src/engine/random.ts';
