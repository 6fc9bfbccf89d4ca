// Written by the build and the tests, from the files in this folder.
export * from './biased-shuffles.ts';
export * from './draw-index.ts';
export * from './pick-by-walking.ts';
export * from './random-set.ts';
export * from './sampling.ts';
export * from './seeded-random.ts';
export * from './shuffle.ts';
export * from './tally-shuffles.ts';
