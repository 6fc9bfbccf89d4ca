export function twoMissingNumbers(items: readonly number[]): [number, number] {
  // You may make more than one pass.
  return [1, 2];
}
