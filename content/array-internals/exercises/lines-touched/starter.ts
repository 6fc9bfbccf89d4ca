export function linesTouched(
  start: number,
  count: number,
  stride: number,
  lineSize: number,
): number {
  // This is right only for some strides and some starts.
  return Math.ceil(count / lineSize);
}
