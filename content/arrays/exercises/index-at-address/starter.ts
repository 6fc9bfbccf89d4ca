export function indexAtAddress(
  base: number,
  size: number,
  length: number,
  address: number,
): number {
  // Undo base + index * size.
  return -1;
}
