export function countTriangleFrames(lengths: readonly number[]): number {
  // Choose one board, then count pairs.
  return 0;
}
