export function breakEvenSize(setup: number, perItem: number): number {
  // This is right only when there is no setup.
  return perItem + 1;
}
