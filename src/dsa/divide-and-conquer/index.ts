// Written by the build and the tests, from the files in this folder.
export * from './check-rank.ts';
export * from './merge-sort-by.ts';
export * from './merge-sort.ts';
export * from './merge-sorted.ts';
export * from './partition-by-scan.ts';
export * from './partition-from-ends.ts';
export * from './percentiles.ts';
export * from './quickselect-by-scan.ts';
export * from './quickselect.ts';
export * from './quicksort-by-last.ts';
export * from './quicksort.ts';
export * from './random-pivot.ts';
