// Written by the build and the tests, from the files in this folder.
export * from './counting.ts';
export * from './group-by-key.ts';
export * from './hash-set.ts';
export * from './hash-table.ts';
export * from './hash.ts';
export * from './insertion-ordered-map.ts';
export * from './probing-table.ts';
export * from './sorted-array-map.ts';
export * from './spread-keys.ts';
export * from './two-sum.ts';
