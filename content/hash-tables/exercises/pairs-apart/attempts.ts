export function right(items: number[], difference: number): number {
  const tally = new Map<number, number>();
  for (const item of items) tally.set(item, (tally.get(item) ?? 0) + 1);
  let pairs = 0;
  for (const [item, count] of tally) {
    pairs +=
      difference === 0
        ? (count * (count - 1)) / 2
        : count * (tally.get(item + difference) ?? 0);
  }
  return pairs;
}

export const offByOne = (items: number[], difference: number): number =>
  right(items.slice(1), difference);

export const ignoresCopies = (items: number[], difference: number): number =>
  right([...new Set(items)], difference);

export const constant = (): number => 3;

export function tooSlow(items: number[], difference: number): number {
  return items.flatMap((item, at) =>
    items.slice(0, at).filter((other) => Math.abs(item - other) === difference),
  ).length;
}

export function tooSlowPairByPair(items: number[], difference: number): number {
  const groups = Map.groupBy(items.keys(), (at) => items[at]);
  let pairs = 0;
  items.forEach((item, at) => {
    for (const other of groups.get(item + difference) ?? []) {
      if (difference > 0 || other < at) pairs++;
    }
  });
  return pairs;
}
