type Bags = number[] | null;

export function right(sizes: number[], target: number): Bags {
  const cameFrom = new Map([[0, 0]]);
  for (const weight of cameFrom.keys()) {
    for (const size of sizes) {
      const next = weight + size;
      if (next <= target && !cameFrom.has(next)) cameFrom.set(next, weight);
    }
  }
  if (!cameFrom.has(target)) return null;
  const bags: number[] = [];
  for (let weight = target; weight > 0;) {
    const earlier = cameFrom.get(weight) ?? 0;
    bags.push(weight - earlier);
    weight = earlier;
  }
  return bags;
}

export const offByOne = (sizes: number[], target: number): Bags =>
  right(sizes, target + 1);

export const constant = (): Bags => [5, 5];

export function biggestFirst(sizes: number[], target: number): Bags {
  const bags: number[] = [];
  for (const size of sizes.toSorted((a, b) => b - a)) {
    for (; target >= size; target -= size) bags.push(size);
  }
  return target === 0 ? bags : null;
}

export function tooSlow(sizes: number[], target: number): Bags {
  if (target <= 0) return target === 0 ? [] : null;
  let best: Bags = null;
  for (const size of sizes) {
    const rest = tooSlow(sizes, target - size);
    if (rest && (!best || rest.length + 1 < best.length))
      best = [...rest, size];
  }
  return best;
}

export function tooSlowForgettingFailures(
  sizes: number[],
  target: number,
): Bags {
  const best = new Map([[0, { count: 0, bag: 0 }]]);
  function fewest(weight: number): number {
    if (weight < 0) return Infinity;
    const known = best.get(weight);
    if (known) return known.count;
    const counts = sizes.map((size) => fewest(weight - size) + 1);
    const count = Math.min(...counts);
    if (count < Infinity)
      best.set(weight, { count, bag: sizes[counts.indexOf(count)] });
    return count;
  }
  if (fewest(target) === Infinity) return null;
  const bags: number[] = [];
  for (let step = best.get(target); step?.count; step = best.get(target)) {
    bags.push(step.bag);
    target -= step.bag;
  }
  return bags;
}
