// Written by the build and the tests, from the files in this folder.
export * from './every-other.ts';
export * from './selection-sort.ts';
