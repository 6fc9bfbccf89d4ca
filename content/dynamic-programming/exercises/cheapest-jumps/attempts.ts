export function right(ranges: number[], fees: number[]): number {
  const onward = ranges.map(() => Infinity);
  onward[ranges.length - 1] = 0;
  for (let from = ranges.length - 2; from >= 0; from--) {
    const options = onward.slice(from + 1, from + 1 + ranges[from]);
    onward[from] = fees[from] + Math.min(...options);
  }
  return onward[0] === Infinity ? -1 : onward[0];
}

export function offByOne(ranges: number[], fees: number[]): number {
  return right(
    ranges.map((range) => range + 1),
    fees,
  );
}

export const constant = (): number => 5;

export function tooSlow(ranges: number[], fees: number[]): number {
  function from(stop: number): number {
    if (stop >= ranges.length - 1) return 0;
    let best = Infinity;
    for (let step = 1; step <= ranges[stop]; step++) {
      best = Math.min(best, fees[stop] + from(stop + step));
    }
    return best;
  }
  const answer = from(0);
  return answer === Infinity ? -1 : answer;
}

export function tooSlowForgettingDeadEnds(
  ranges: number[],
  fees: number[],
): number {
  const best = ranges.map(() => Infinity);
  function from(stop: number): number {
    if (stop >= ranges.length - 1) return 0;
    if (best[stop] < Infinity) return best[stop];
    for (let step = 1; step <= ranges[stop]; step++) {
      best[stop] = Math.min(best[stop], fees[stop] + from(stop + step));
    }
    return best[stop];
  }
  const answer = from(0);
  return answer === Infinity ? -1 : answer;
}
