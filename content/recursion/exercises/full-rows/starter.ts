export function fullRows(cans: number, top: number): number {
  // Hand a range of possible heights to a recursive helper.
  return 0;
}
