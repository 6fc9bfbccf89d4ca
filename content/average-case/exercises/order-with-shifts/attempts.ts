export function right(count: number, shifts: number): number[] {
  const front: number[] = [];
  let rest = count;
  while (rest > 0 && shifts >= rest - 1) {
    shifts -= rest - 1;
    front.push(rest--);
  }
  const back = Array.from({ length: rest }, (_, index) => index + 1);
  if (rest > 0) back.unshift(...back.splice(shifts, 1));
  return [...front, ...back];
}

export const offByOne = (count: number, shifts: number): number[] =>
  right(count, Math.max(0, shifts - 1));

export const constant = (): number[] => [4, 3, 2, 1];

export function tooSlow(count: number, shifts: number): number[] {
  const items = Array.from({ length: count }, (_, index) => index + 1);
  for (let next = 1; next < count; next++) {
    for (let at = next; at > 0 && shifts > 0; at--, shifts--) {
      items[at] = items[at - 1];
      items[at - 1] = next + 1;
    }
  }
  return items;
}
