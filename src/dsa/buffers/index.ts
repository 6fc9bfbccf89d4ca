// Written by the build and the tests, from the files in this folder.
export * from './fixed-stack.ts';
export * from './fixed-thirds.ts';
export * from './one-way-queue.ts';
export * from './pooled-stacks.ts';
export * from './ring-buffer.ts';
export * from './ring-deque.ts';
export * from './slots.ts';
