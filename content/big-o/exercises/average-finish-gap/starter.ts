export function averageFinishGap(times: readonly number[]): number {
  if (times.length < 2) return 0;
  let total = 0;
  for (let index = 1; index < times.length; index++) {
    total += times[index] - times[index - 1];
  }
  return total / (times.length - 1);
}
