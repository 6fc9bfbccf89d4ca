// Written by the build and the tests, from the files in this folder.
export * from './avl-rotations.ts';
export * from './avl-tree.ts';
export * from './build-heap.ts';
export * from './heapsort.ts';
export * from './priority-queue.ts';
export * from './search-tree-rule.ts';
export * from './search-tree.ts';
export * from './sift.ts';
export * from './tree-delete.ts';
export * from './tree-node.ts';
export * from './tree-shape.ts';
export * from './tree-values.ts';
export * from './visit.ts';
