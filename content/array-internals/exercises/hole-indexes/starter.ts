export function holeIndexes(items: readonly unknown[]): number[] {
  const holes: number[] = [];
  // This never finds one. Why not?
  items.forEach((item, index) => {
    if (item === undefined) holes.push(index);
  });
  return holes;
}
