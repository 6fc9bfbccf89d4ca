/**
 * Every one of n fruits in every one of m sizes, fruit by fruit.
 *
 * @time O(n × m)
 * @space O(n × m)
 */
export function listDrinks(
  fruits: readonly string[],
  sizes: readonly string[],
): string[] {
  const drinks: string[] = [];
  for (const fruit of fruits) {
    for (const size of sizes) {
      drinks.push(`${fruit} ${size}`);
    }
  }
  return drinks;
}
