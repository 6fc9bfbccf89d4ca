export function longestWithoutRepeat<T>(items: readonly T[]): number {
  // Grow on the right, and shrink on the left when you must.
  return 0;
}
