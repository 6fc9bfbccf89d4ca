function arrange(items: number[], start: number, restarts: boolean): void {
  let odd = 1;
  for (let even = start; even < items.length; even += 2) {
    if (items[even] % 2 === 0) continue;
    if (restarts) odd = 1;
    while (items[odd] & 1) odd += 2;
    const held = items[even];
    items[even] = items[odd];
    items[odd] = held;
  }
}

export const right = (items: number[]): void => arrange(items, 0, false);

export const offByOne = (items: number[]): void => arrange(items, 2, false);

export function constant(items: number[]): void {
  items.forEach((_, index) => (items[index] = index));
}

export const tooSlow = (items: number[]): void => arrange(items, 0, true);

export function tooBig(items: number[]): void {
  const kinds = [0, 1].map((bit) => items.filter((item) => (item & 1) === bit));
  items.forEach((_, index) => (items[index] = kinds[index % 2][index >> 1]));
}
