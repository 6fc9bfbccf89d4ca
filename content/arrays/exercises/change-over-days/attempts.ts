export function right(readings: number[], days: number): number {
  const earlier = readings.at(-1 - days);
  return earlier === undefined ? 0 : readings[readings.length - 1] - earlier;
}

export function offByOne(readings: number[], days: number): number {
  return days >= readings.length - 1 ? 0 : right(readings, days);
}

export const constant = (): number => 5;
