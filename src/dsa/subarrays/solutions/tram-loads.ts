/**
 * How many people are aboard as a tram leaves each of n stops, given g groups
 * that each get on at one stop and off at a later one.
 *
 * @time O(n + g)
 * @space O(n)
 */
export function tramLoads(
  stops: number,
  groups: readonly [on: number, off: number, people: number][],
): number[] {
  const changes = new Array<number>(stops).fill(0);
  for (const [on, off, people] of groups) {
    if (on < 0 || off <= on || off >= stops) {
      throw new RangeError(`There is no ride from stop ${on} to stop ${off}.`);
    }
    changes[on] += people;
    changes[off] -= people;
  }
  const loads: number[] = [];
  let aboard = 0;
  for (const change of changes) {
    aboard += change;
    loads.push(aboard);
  }
  return loads;
}
