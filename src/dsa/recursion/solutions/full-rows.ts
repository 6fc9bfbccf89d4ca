/**
 * How many full rows n cans make, when the first row holds `top` cans, at
 * least 1, and each further row holds one more.
 *
 * @time O(log n)
 * @space O(log n)
 */
export function fullRows(cans: number, top: number): number {
  const areWhole = Number.isInteger(cans) && Number.isInteger(top);
  if (!areWhole || cans < 0 || top < 1) {
    throw new RangeError(`Cannot stack ${cans} cans with ${top} on top.`);
  }
  return mostRowsBetween(cans, top, 0, cans);
}

function mostRowsBetween(
  cans: number,
  top: number,
  low: number,
  high: number,
): number {
  if (low > high) return high;
  const rows = Math.floor((low + high) / 2);
  const needed = rows * top + (rows * (rows - 1)) / 2;
  if (needed <= cans) return mostRowsBetween(cans, top, rows + 1, high);
  return mostRowsBetween(cans, top, low, rows - 1);
}
