// Written by the build and the tests, from the files in this folder.
export * from './inversions-by-merging.ts';
export * from './inversions-quadratic.ts';
export * from './kth-largest.ts';
export * from './largest-of-stream.ts';
export * from './median-of-two.ts';
export * from './rotation-start.ts';
export * from './search-rotated.ts';
