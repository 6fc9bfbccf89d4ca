export function right(items: number[]): number[] {
  let sum = 0;
  let squares = 0;
  for (let each = 1; each <= items.length + 2; each++) {
    const item = items[each - 1] ?? 0;
    sum += each - item;
    squares += each ** 2 - item ** 2;
  }
  const gap = Math.sqrt(2 * squares - sum ** 2);
  return [(sum - gap) / 2, (sum + gap) / 2];
}

export const offByOne = (items: number[]): number[] =>
  right(items).filter((each) => each <= items.length + 1);

export const constant = (): number[] => [4, 8];

function absent(count: number, has: (each: number) => boolean): number[] {
  const missing: number[] = [];
  for (let each = 1; each <= count + 2; each++)
    if (!has(each)) missing.push(each);
  return missing;
}

export const tooSlow = (items: number[]): number[] =>
  absent(items.length, (each) => items.includes(each));

export function tooBig(items: number[]): number[] {
  const seen = new Set(items);
  return absent(items.length, (each) => seen.has(each));
}
