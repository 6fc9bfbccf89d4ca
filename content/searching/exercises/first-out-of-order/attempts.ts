export function right(items: number[]): number {
  return items.findIndex((item, index) => item < items[index - 1]);
}

export function offByOne(items: number[]): number {
  return right(items.slice(0, -1));
}

export const constant = (): number => 2;
