export * from './backward-pass.ts';
export * from './bubble-sort.ts';
export * from './count-bubble-passes.ts';
export * from './duplicates.ts';
export * from './free-lockers.ts';
export * from './quickest-reuse.ts';
