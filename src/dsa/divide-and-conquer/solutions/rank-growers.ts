/**
 * The growers' names, heaviest pumpkin first. Ties keep their order.
 *
 * @time O(n log n)
 * @space O(n)
 */
export function rankGrowers(
  entries: readonly { name: string; weight: number }[],
): string[] {
  const ranked = entries.toSorted((a, b) => b.weight - a.weight);
  return ranked.map((entry) => entry.name);
}
