// Written by the build and the tests, from the files in this folder.
export * from './count-subarrays.ts';
export * from './kadane.ts';
export * from './longest-consecutive.ts';
export * from './max-subarray-slowly.ts';
export * from './min-and-max.ts';
export * from './missing-number.ts';
export * from './prefix-sums.ts';
export * from './shortest-window.ts';
export * from './window-checks.ts';
export * from './window-extremes.ts';
export * from './window-sums.ts';
export * from './windows-with-sum.ts';
