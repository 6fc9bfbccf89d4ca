export function onlyInFirst(
  first: readonly number[],
  second: readonly number[],
): number[] {
  // Right, but it searches all of `second` again for every item.
  return first.filter((item) => !second.includes(item));
}
