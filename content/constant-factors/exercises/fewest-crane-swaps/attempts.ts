export function right(bays: number[]): number {
  const seen = bays.map(() => false);
  let cycles = 0;
  for (let start = 0; start < bays.length; start++) {
    if (!seen[start]) cycles++;
    for (let at = start; !seen[at]; at = bays[at]) seen[at] = true;
  }
  return bays.length - cycles;
}

export function offByOne(bays: number[]): number {
  return Math.max(0, bays.filter((bay, index) => bay !== index).length - 1);
}

export const constant = (): number => 2;

export function tooSlow(bays: number[]): number {
  const row = [...bays];
  let swaps = 0;
  for (let bay = 0; bay < row.length; bay++) {
    const found = row.indexOf(bay, bay);
    if (found !== bay) swaps++;
    row[found] = row[bay];
  }
  return swaps;
}

export function tooSlowOnOneLongCycle(bays: number[]): number {
  return bays.filter((bay, start) => {
    let at = bay;
    while (at > start) at = bays[at];
    return at < start;
  }).length;
}
