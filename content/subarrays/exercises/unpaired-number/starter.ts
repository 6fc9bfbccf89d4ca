export function unpairedNumber(items: readonly number[]): number {
  // One variable is enough.
  return 0;
}
