export function right(items: number[], index: number, value: number): void {
  const sortedRest = items.filter((_, at) => at !== index);
  const smaller = sortedRest.filter((item) => item < value);
  const others = sortedRest.filter((item) => item >= value);
  [...smaller, value, ...others].forEach((item, at) => (items[at] = item));
}

export function offByOne(items: number[], index: number, value: number): void {
  let gap = index;
  for (; gap > 1 && items[gap - 1] > value; gap--) items[gap] = items[gap - 1];
  for (; items[gap + 1] < value; gap++) items[gap] = items[gap + 1];
  items[gap] = value;
}

export const constant = (): number[] => [];

export function forbidden(items: number[], index: number, value: number): void {
  items[index] = value;
  items.sort((a, b) => a - b);
}
