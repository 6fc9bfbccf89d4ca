export function right(stops: number, groups: number[][]): number[] {
  const loads = new Array<number>(stops).fill(0);
  for (const [on, off, people] of groups) {
    loads[off - 1] += people;
    if (on > 0) loads[on - 1] -= people;
  }
  for (let stop = stops - 2; stop >= 0; stop--) loads[stop] += loads[stop + 1];
  return loads;
}

export const offByOne = (stops: number, groups: number[][]): number[] =>
  right(
    stops,
    groups.map(([on, off, people]) => [on, off + 1, people]),
  );

export const constant = (): number[] => [2, 7, 7, 5, 0];

export function tooSlow(stops: number, groups: number[][]): number[] {
  const loads = new Array<number>(stops).fill(0);
  for (const [on, off, people] of groups) {
    for (let stop = on; stop < off; stop++) loads[stop] += people;
  }
  return loads;
}

export function tooSlowOnDifferentRides(
  stops: number,
  groups: number[][],
): number[] {
  const merged = new Map<number, number[]>();
  for (const [on, off, people] of groups) {
    const ride = on * stops + off;
    merged.set(ride, [on, off, people + (merged.get(ride)?.[2] ?? 0)]);
  }
  return tooSlow(stops, [...merged.values()]);
}
