// Written by the build and the tests, from the files in this folder.
export * from './check-brackets.ts';
export * from './parentheses.ts';
export * from './queue.ts';
export * from './run-jobs.ts';
export * from './shifting-queue.ts';
export * from './stack.ts';
export * from './undoable-value.ts';
