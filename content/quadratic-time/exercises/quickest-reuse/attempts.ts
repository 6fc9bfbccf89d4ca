export function right(log: number[]): number {
  const next: number[] = [];
  let best = Infinity;
  for (let index = log.length - 1; index >= 0; index--) {
    best = Math.min(best, (next[log[index]] ?? Infinity) - index);
    next[log[index]] = index;
  }
  return best === Infinity ? -1 : best;
}

export const offByOne = (log: number[]): number => right(log.slice(1));

export const constant = (): number => 2;

export function tooSlow(log: number[]): number {
  for (let distance = 1; distance < log.length; distance++) {
    for (let index = distance; index < log.length; index++) {
      if (log[index] === log[index - distance]) return distance;
    }
  }
  return -1;
}

export function tooSlowOnOneLocker(log: number[]): number {
  const uses: number[][] = [];
  let best = Infinity;
  log.forEach((locker, index) => {
    uses[locker] ??= [];
    for (const use of uses[locker]) best = Math.min(best, index - use);
    uses[locker].push(index);
  });
  return best === Infinity ? -1 : best;
}
