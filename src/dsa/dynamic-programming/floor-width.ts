/**
 * The number of columns in a floor plan: one string for each row, with `#`
 * for a blocked square. Throws if the rows differ in length.
 *
 * @time O(rows)
 * @space O(1)
 */
export function floorWidth(floor: readonly string[]): number {
  const width = floor.length === 0 ? 0 : floor[0].length;
  for (const line of floor) {
    if (line.length !== width) {
      throw new RangeError('Every row of the floor must be the same length.');
    }
  }
  return width;
}
