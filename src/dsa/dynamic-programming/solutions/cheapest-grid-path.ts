/**
 * The smallest sum along a right-and-down path from the top left of a
 * rectangular grid to its bottom right. Throws if the grid has no squares.
 *
 * @time O(rows × columns)
 * @space O(columns)
 */
export function cheapestGridPath(costs: readonly number[][]): number {
  if (costs.length === 0 || costs[0].length === 0) {
    throw new RangeError('The grid needs at least one square.');
  }
  const best = new Array<number>(costs[0].length).fill(Infinity);
  best[0] = 0;
  for (const line of costs) {
    for (let column = 0; column < line.length; column++) {
      const above = best[column];
      const left = column > 0 ? best[column - 1] : Infinity;
      best[column] = line[column] + Math.min(above, left);
    }
  }
  return best[best.length - 1];
}
