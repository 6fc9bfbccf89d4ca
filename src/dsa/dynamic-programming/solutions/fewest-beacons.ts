/**
 * The fewest beacons to switch on so that every index is covered. The beacon
 * at an index covers that index and `radii[index]` more on each side.
 *
 * @time O(n)
 * @space O(n)
 */
export function fewestBeacons(radii: readonly number[]): number {
  // The last index covered by a beacon whose cover starts at each index.
  const coverEnds = new Array<number>(radii.length).fill(-1);
  for (let index = 0; index < radii.length; index++) {
    const radius = radii[index];
    const isCount = Number.isInteger(radius) && radius >= 0;
    if (!isCount && radius !== Infinity) {
      throw new RangeError(`A beacon cannot have a radius of ${radius}.`);
    }
    const start = Math.max(0, index - radius);
    coverEnds[start] = Math.max(coverEnds[start], index + radius);
  }

  let beacons = 0;
  let edge = -1;
  let farthest = -1;
  for (let index = 0; index < radii.length; index++) {
    farthest = Math.max(farthest, coverEnds[index]);
    if (index > edge) {
      beacons++;
      edge = farthest;
    }
  }
  return beacons;
}
