function count(items: number[], ties: number): number[] {
  const entries = items.map((item) => ({ item, smaller: 0 }));
  function falling(part: typeof entries): typeof entries {
    if (part.length < 2) return part;
    const first = falling(part.slice(0, part.length >> 1));
    const second = falling(part.slice(part.length >> 1));
    let [a, b] = [0, 0];
    return part.map(() => {
      const takesFirst =
        b === second.length ||
        (a < first.length && first[a].item + ties > second[b].item);
      if (!takesFirst) return second[b++];
      first[a].smaller += second.length - b;
      return first[a++];
    });
  }
  falling(entries);
  return entries.map(({ smaller }) => smaller);
}

export const right = (items: number[]): number[] => count(items, 0);

export const offByOne = (items: number[]): number[] => count(items, 1);

export const constant = (): number[] => [2, 6, 0, 3, 2, 0, 1, 0];

export function tooSlow(items: number[]): number[] {
  return items.map((item, at) => {
    let smaller = 0;
    while (++at < items.length) if (items[at] < item) smaller++;
    return smaller;
  });
}
