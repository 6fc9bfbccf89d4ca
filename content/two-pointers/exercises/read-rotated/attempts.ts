export function right(items: number[], k: number, index: number): unknown {
  return items.at((index - k) % items.length);
}

export const offByOne = (items: number[], k: number, index: number): unknown =>
  right(items, k + 1, index);

export const turnsLeft = (items: number[], k: number, index: number): unknown =>
  right(items, -k, index);

export const constant = (): number => 40;

export function tooSlow(items: number[], k: number, index: number): unknown {
  return items.map((_, at) => right(items, k, at))[index];
}

export function tooSlowOnManyTurns(
  items: number[],
  k: number,
  index: number,
): unknown {
  let at = index - k;
  while (at < 0) at += items.length;
  return items[at % items.length];
}
