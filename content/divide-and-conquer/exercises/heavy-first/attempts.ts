export function right(weights: number[], limit: number): number {
  let end = weights.length;
  for (let index = 0; index < end;) {
    const weight = weights[index];
    if (weight > limit) {
      index++;
    } else {
      weights[index] = weights[--end];
      weights[end] = weight;
    }
  }
  return end;
}

export function offByOne(weights: number[], limit: number): number {
  return right(weights, limit - 1);
}

export const constant = (): number => 2;

export function overwrites(weights: number[], limit: number): number {
  let count = 0;
  for (const weight of weights) if (weight > limit) weights[count++] = weight;
  return count;
}

export function tooBig(weights: number[], limit: number): number {
  const heavy = weights.filter((weight) => weight > limit);
  const all = heavy.concat(weights.filter((weight) => weight <= limit));
  all.forEach((weight, index) => (weights[index] = weight));
  return heavy.length;
}

export function forbidden(weights: number[], limit: number): number {
  return weights.sort((a, b) => b - a).filter((each) => each > limit).length;
}
