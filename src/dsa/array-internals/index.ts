// Written by the build and the tests, from the files in this folder.
export * from './addresses-by-chunks.ts';
export * from './checked-array.ts';
export * from './dense-array.ts';
export * from './dynamic-array.ts';
export * from './exact-totals.ts';
export * from './mapped-file.ts';
export * from './multiply-digits.ts';
export * from './require-digits.ts';
export * from './require-whole.ts';
export * from './resize-policies.ts';
export * from './simulated-cache.ts';
export * from './struct-of-arrays.ts';
export * from './table-walks.ts';
export * from './wrapping-totals.ts';
