type Entries = { name: string; weight: number }[];

export function right(entries: Entries): string[] {
  const backward = entries.toReversed().sort((a, b) => a.weight - b.weight);
  return backward.reverse().map(({ name }) => name);
}

export const offByOne = (entries: Entries): string[] => right(entries.slice(1));

export const constant = (): string[] => [];

export const reversesTies = (entries: Entries): string[] =>
  right(entries.toReversed());

export function changesInput(entries: Entries): string[] {
  return entries.sort((a, b) => b.weight - a.weight).map(({ name }) => name);
}
