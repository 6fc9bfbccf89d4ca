// Written by the build and the tests, from the files in this folder.
export * from './insertion-sort-by.ts';
export * from './insertion-sort.ts';
export * from './insertion-tally.ts';
export * from './intersection.ts';
export * from './search-then-shift-sort.ts';
