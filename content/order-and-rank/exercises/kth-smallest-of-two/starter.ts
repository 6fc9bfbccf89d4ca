export function kthSmallestOfTwo(
  first: readonly number[],
  second: readonly number[],
  k: number,
): number {
  // How many of the k smallest items come from first?
  return 0;
}
