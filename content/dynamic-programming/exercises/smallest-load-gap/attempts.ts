export function right(weights: number[]): number {
  let gaps = new Set([0]);
  for (const weight of weights) {
    const next = new Set<number>();
    for (const gap of gaps) next.add(gap + weight).add(Math.abs(gap - weight));
    gaps = next;
  }
  return Math.min(...gaps);
}

export const offByOne = (weights: number[]): number => right(weights.slice(1));

export const constant = (): number => 3;

export function heaviestFirst(weights: number[]): number {
  return weights
    .toSorted((a, b) => b - a)
    .reduce((gap, weight) => Math.abs(gap - weight), 0);
}

export function tooSlow(weights: number[], item = 0, gap = 0): number {
  if (item === weights.length) return Math.abs(gap);
  return Math.min(
    tooSlow(weights, item + 1, gap + weights[item]),
    tooSlow(weights, item + 1, gap - weights[item]),
  );
}
