// Written by the build and the tests, from the files in this folder.
export * from './disorder-slowly.ts';
export * from './disorder-span.ts';
