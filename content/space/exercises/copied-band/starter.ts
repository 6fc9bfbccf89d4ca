export function copiedBand(bands: readonly number[]): number {
  // No set, no copy and no sorting. You can read the log more than once.
  return 0;
}
