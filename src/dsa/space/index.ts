// Written by the build and the tests, from the files in this folder.
export * from './duplicate-by-blocks.ts';
export * from './duplicate-by-set.ts';
export * from './duplicate-by-sorting.ts';
export * from './halve-recursively.ts';
export * from './halve.ts';
