export * from './break-even-size.ts';
export * from './every-other.ts';
export * from './fewest-crane-swaps.ts';
export * from './plan-crane-swaps.ts';
export * from './preview-samples.ts';
export * from './selection-sort.ts';
