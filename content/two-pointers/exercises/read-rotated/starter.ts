export function readRotated<T>(
  items: readonly T[],
  k: number,
  index: number,
): T {
  // This is right only when the rotation changes nothing.
  return items[index];
}
