export function right(fees: number[]): number {
  let sang = 0;
  let rested = 0;
  for (let night = fees.length - 1; night >= 0; night--) {
    const best = Math.max(sang, rested);
    sang = rested + fees[night];
    rested = best;
  }
  return Math.max(sang, rested);
}

export const offByOne = (fees: number[]): number => right(fees.slice(1));

export const constant = (): number => 11;

export function everyOtherNight(fees: number[]): number {
  const totals = [0, 0];
  fees.forEach((fee, night) => (totals[night % 2] += fee));
  return Math.max(...totals);
}

export function tooSlow(fees: number[], night = 0): number {
  if (night >= fees.length) return 0;
  const singing = fees[night] + tooSlow(fees, night + 2);
  return Math.max(singing, tooSlow(fees, night + 1));
}

export function tooBig(fees: number[]): number {
  const best = [0, 0];
  fees.forEach((fee, at) => best.push(Math.max(best[at + 1], best[at] + fee)));
  return best[best.length - 1];
}
