export function right(times: number[]): number {
  return times.length > 1
    ? (Number(times.at(-1)) - times[0]) / (times.length - 1)
    : 0;
}

export function offByOne(times: number[]): number {
  return times.length > 1
    ? (Number(times.at(-1)) - times[0]) / times.length
    : 0;
}

export const constant = (): number => 3;

export function tooSlow(times: number[]): number {
  return times.length > 1
    ? (Math.max(...times) - Math.min(...times)) / (times.length - 1)
    : 0;
}
