export function warmestReading(readings: readonly number[]): number {
  // Right, but it reads every cell.
  return readings.indexOf(Math.max(...readings));
}
