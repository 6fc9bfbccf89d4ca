// Written by the build and the tests, from the files in this folder.
export * from './binary-search.ts';
export * from './boundaries.ts';
export * from './insert-ordered.ts';
export * from './search-ordered.ts';
