export function countBoatLoads(people: number): number {
  // Think about the last boat to leave.
  return 0;
}
