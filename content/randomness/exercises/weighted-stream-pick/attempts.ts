const sum = (items: number[]) => items.reduce((total, item) => total + item, 0);

export function right(weights: number[], draws: number[]): number {
  let total = sum(weights);
  let index = weights.length - 1;
  while (index >= 0 && draws[index] * total >= weights[index]) {
    total -= weights[index--];
  }
  return index;
}

export function offByOne(weights: number[], draws: number[]): number {
  return weights.findLastIndex(
    (weight, index) => draws[index] < weight / sum(weights.slice(0, index)),
  );
}

export const constant = (): number => 1;

export function tooSlow(weights: number[], draws: number[]): number {
  return weights
    .map((weight, at) => draws[at] < weight / sum(weights.slice(0, at + 1)))
    .lastIndexOf(true);
}

export const replacesOnATie = (weights: number[], draws: number[]): number =>
  right(
    weights,
    draws.map((draw) => draw - 1e-9),
  );
