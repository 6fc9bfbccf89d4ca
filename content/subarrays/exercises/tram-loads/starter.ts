export function tramLoads(
  stops: number,
  groups: readonly [on: number, off: number, people: number][],
): number[] {
  const loads = new Array<number>(stops).fill(0);
  // Spend O(1) on each group.
  return loads;
}
