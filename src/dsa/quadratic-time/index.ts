// Written by the build and the tests, from the files in this folder.
export * from './bubble-sort.ts';
export * from './duplicates.ts';
