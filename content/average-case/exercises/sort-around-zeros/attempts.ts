function bySwaps(items: number[], start: number): void {
  for (let low = start; low < items.length; low++) {
    for (let high = low + 1; high < items.length; high++) {
      if (items[high] === 0 || items[high] >= items[low]) continue;
      const held = items[low];
      items[low] = items[high];
      items[high] = held;
    }
  }
}

export const right = (items: number[]): void => bySwaps(items, 0);

export const offByOne = (items: number[]): void => bySwaps(items, 1);

export const constant = (): number[] => [];

export function tooBig(items: number[]): void {
  const times = items.filter((item) => item !== 0);
  right(times);
  for (let index = items.length - 1; index >= 0; index--) {
    if (items[index] !== 0) items[index] = times.pop() as number;
  }
}

export function forbidden(items: number[]): void {
  items.sort((a, b) => a - b);
}

export function tooBigOnManyBlanks(items: number[]): void {
  const skipBlanks = (index: number): number =>
    items[index] === 0 ? skipBlanks(index - 1) : index;
  for (let next = 1; next < items.length; next++) {
    const held = items[next];
    if (held === 0) continue;
    let gap = next;
    for (
      let left = skipBlanks(gap - 1);
      items[left] > held;
      left = skipBlanks(gap - 1)
    ) {
      items[gap] = items[left];
      gap = left;
    }
    items[gap] = held;
  }
}
