export function right(readings: number[]): number {
  let top = 0;
  for (let jump = readings.length; jump > 0; jump >>= 1) {
    while (readings[top + jump] > readings[top + jump - 1]) top += jump;
  }
  return top;
}

export const offByOne = (readings: number[]): number =>
  right(readings.slice(0, -1));

export const constant = (): number => 2;

export function tooSlow(readings: number[]): number {
  let top = 0;
  while (readings[top + 1] > readings[top]) top++;
  return top;
}
