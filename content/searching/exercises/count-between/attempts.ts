function prefix(items: number[], test: (item: number) => boolean): number {
  let length = 0;
  for (let jump = items.length; jump > 0; jump >>= 1) {
    while (length + jump <= items.length && test(items[length + jump - 1])) {
      length += jump;
    }
  }
  return length;
}

export function right(items: number[], least: number, most: number): number {
  const end = prefix(items, (item) => item <= most);
  return Math.max(0, end - prefix(items, (item) => item < least));
}

export function offByOne(items: number[], least: number, most: number): number {
  return right(items, least, most - 1);
}

export const constant = (): number => 3;

export function tooSlow(items: number[], least: number, most: number): number {
  return items.filter((item) => least <= item && item <= most).length;
}

export function tooSlowOnDuplicates(
  items: number[],
  least: number,
  most: number,
): number {
  let end = prefix(items, (item) => item < most);
  while (items[end] === most) end++;
  return Math.max(0, end - prefix(items, (item) => item < least));
}
