export function right(values: number[], counts: number[]): number {
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total === 0) throw new Error('No fish.');
  let [low, high] = [0, counts.length - 1];
  for (let sum = counts[low]; 2 * sum < total;) sum += counts[++low];
  for (let sum = counts[high]; 2 * sum < total;) sum += counts[--high];
  return (values[low] + values[high]) / 2;
}

export const offByOne = (values: number[], counts: number[]): number =>
  right(values, counts.with(0, counts[0] + 1));

export const constant = (): number => 10;

export function tooSlow(values: number[], counts: number[]): number {
  const all = values.flatMap((value, at) => new Array(counts[at]).fill(value));
  if (all.length === 0) throw new Error('No fish.');
  return (all[(all.length - 1) >> 1] + all[all.length >> 1]) / 2;
}
