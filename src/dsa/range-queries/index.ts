// Written by the build and the tests, from the files in this folder.
export * from './fenwick-tree.ts';
export * from './lowest-set-bit.ts';
export * from './plain-totals.ts';
export * from './range-checks.ts';
export * from './segment-tree.ts';
