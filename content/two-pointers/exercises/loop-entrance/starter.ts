export function loopEntrance(next: readonly number[]): number {
  // First find any checkpoint that is on the loop.
  return 0;
}
