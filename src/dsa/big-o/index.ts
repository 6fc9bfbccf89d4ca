// Written by the build and the tests, from the files in this folder.
export * from './count-halvings.ts';
export * from './count-in-stock.ts';
export * from './knockout-winner.ts';
export * from './list-blends.ts';
export * from './list-drinks.ts';
export * from './list-layerings.ts';
export * from './list-mix-prices.ts';
export * from './primes.ts';
export * from './spread.ts';
