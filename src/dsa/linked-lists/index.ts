// Written by the build and the tests, from the files in this folder.
export * from './drop-many.ts';
export * from './linked-deque.ts';
export * from './linked-list.ts';
export * from './linked-queue.ts';
export * from './linked-stack.ts';
export * from './list-node.ts';
export * from './unlink-inner-node.ts';
