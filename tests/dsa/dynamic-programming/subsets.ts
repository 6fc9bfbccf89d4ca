import { range } from '../../support/properties.ts';

/** Every selection of the indexes below `count`, each in rising order. */
export const subsets = (count) =>
  range(2 ** count).map((bits) => range(count).filter((index) => bits & (1 << index)));

export const sumAt = (items, indexes) => indexes.reduce((sum, index) => sum + items[index], 0);
