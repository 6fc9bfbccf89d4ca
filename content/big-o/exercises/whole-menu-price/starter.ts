export function wholeMenuPrice(
  fruits: readonly number[],
  cups: readonly number[],
): number {
  let total = 0;
  for (const fruit of fruits) {
    for (const cup of cups) {
      total += fruit + cup;
    }
  }
  return total;
}
