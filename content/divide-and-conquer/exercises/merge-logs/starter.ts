import { mergeSorted } from 'stepwise-dsa';

export function mergeLogs(logs: readonly number[][]): number[] {
  let merged: number[] = [];
  for (const log of logs) {
    merged = mergeSorted(merged, log);
  }
  return merged;
}
