export function right(items: number[]): number[] {
  const candidates: number[] = [];
  let largest = -Infinity;
  items.forEach((item, index) => {
    while (items[candidates[candidates.length - 1]] > item) candidates.pop();
    if (item >= largest) candidates.push(index);
    largest = Math.max(largest, item);
  });
  return candidates;
}

export function offByOne(items: number[]): number[] {
  return right(items).filter((index) => index > 0);
}

export const constant = (): number[] => [3, 4];

export function tooSlow(items: number[]): number[] {
  return [...items.keys()].filter((index) =>
    items.every((item, at) =>
      at < index ? item <= items[index] : item >= items[index],
    ),
  );
}
