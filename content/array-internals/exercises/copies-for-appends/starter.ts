export function copiesForAppends(appends: number, factor: number): number {
  // Which capacities does the array outgrow?
  return 0;
}
