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
  if (!Number.isInteger(stops) || stops < 0) {
    throw new RangeError(`There cannot be ${stops} stops.`);
  }
  const changes = new Array<number>(stops).fill(0);
  for (const [on, off, people] of groups) {
    const areWhole = Number.isInteger(on) && Number.isInteger(off);
    if (!areWhole || on < 0 || off <= on || off >= stops) {
      throw new RangeError(`There is no ride from stop ${on} to stop ${off}.`);
    }
    if (!Number.isInteger(people) || people < 0) {
      throw new RangeError(`A group cannot have ${people} people.`);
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
