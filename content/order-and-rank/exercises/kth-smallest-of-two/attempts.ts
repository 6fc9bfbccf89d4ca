export function right(first: number[], second: number[], k: number): number {
  let [a, b] = [0, 0];
  while (k > 1) {
    const half = k >> 1;
    const fromFirst = first[a + half - 1] ?? Infinity;
    if (fromFirst < (second[b + half - 1] ?? Infinity)) a += half;
    else b += half;
    k -= half;
  }
  return Math.min(first[a] ?? Infinity, second[b] ?? Infinity);
}

export const offByOne = (first: number[], second: number[], k: number) =>
  right(first, second, k + 1);

export const constant = (): number => 29;

export const tooSlow = (first: number[], second: number[], k: number) =>
  [...first, ...second].sort((a, b) => a - b)[k - 1];
