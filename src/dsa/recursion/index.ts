// Written by the build and the tests, from the files in this folder.
export * from './binary-search-recursive.ts';
export * from './check-beats.ts';
export * from './count-patterns.ts';
export * from './drum-patterns.ts';
export * from './factorial.ts';
export * from './folder-size-with-stack.ts';
export * from './folder-size.ts';
export * from './folder.ts';
export * from './sum-from-to.ts';
