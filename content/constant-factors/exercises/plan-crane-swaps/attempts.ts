export function right(weights: number[]): number[][] {
  const row = [...weights];
  const plan: number[][] = [];
  for (let end = row.length - 1; end > 0; end--) {
    const heaviest = row.indexOf(Math.max(...row.slice(0, end + 1)));
    if (heaviest === end) continue;
    [row[heaviest], row[end]] = [row[end], row[heaviest]];
    plan.push([end, heaviest]);
  }
  return plan;
}

export const offByOne = (weights: number[]): number[][] =>
  right(weights.slice(0, -1));

export function neighborsOnly(weights: number[]): number[][] {
  const row = [...weights];
  const plan: number[][] = [];
  for (let end = row.length - 1; end > 0; end--) {
    for (let index = 0; index < end; index++) {
      if (row[index] <= row[index + 1]) continue;
      [row[index], row[index + 1]] = [row[index + 1], row[index]];
      plan.push([index, index + 1]);
    }
  }
  return plan;
}

export const constant = (): number[][] => [
  [0, 3],
  [2, 4],
];
