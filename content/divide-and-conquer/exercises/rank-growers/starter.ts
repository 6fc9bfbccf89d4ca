export function rankGrowers(
  entries: { name: string; weight: number }[],
): string[] {
  entries.sort((a, b) => a.weight - b.weight);
  entries.reverse();
  return entries.map((entry) => entry.name);
}
