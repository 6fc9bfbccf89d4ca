export function smallerAfterEach(items: readonly number[]): number[] {
  // Right, but it checks every pair.
  return items.map(
    (item, index) =>
      items.slice(index + 1).filter((later) => later < item).length,
  );
}
