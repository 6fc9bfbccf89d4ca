// Written by the build and the tests, from the files in this folder.
export * from './by-index.ts';
export * from './cell-address.ts';
export * from './insert-unique.ts';
export * from './linear-search.ts';
export * from './read-from-notes.ts';
export * from './swap.ts';
