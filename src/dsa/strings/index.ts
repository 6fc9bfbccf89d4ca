// Written by the build and the tests, from the files in this folder.
export * from './array-trie.ts';
export * from './common-prefixes.ts';
export * from './complete-by-scanning.ts';
export * from './search-suffix-array.ts';
export * from './suffix-array-by-doubling.ts';
export * from './suffix-array-by-sorting.ts';
export * from './trie.ts';
