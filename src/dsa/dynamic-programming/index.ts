// Written by the build and the tests, from the files in this folder.
export * from './fewest-jumps.ts';
export * from './fibonacci-loops.ts';
export * from './fibonacci-recursive.ts';
export * from './floor-width.ts';
export * from './grid-paths-recursive.ts';
export * from './grid-paths-table.ts';
export * from './knapsack-one-row.ts';
export * from './knapsack-recursive.ts';
export * from './knapsack-table.ts';
export * from './require-knapsack.ts';
export * from './require-table-index.ts';
