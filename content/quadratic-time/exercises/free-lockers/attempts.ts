export function right(taken: number[], lockerCount: number): number[] {
  const lockers = Array.from({ length: lockerCount }, (_, locker) => locker);
  for (const locker of taken) lockers[locker] = -1;
  return lockers.filter((locker) => locker >= 0);
}

export function offByOne(taken: number[], lockerCount: number): number[] {
  return right(taken, lockerCount + 1);
}

export const constant = (): number[] => [0, 3, 5, 6, 9];

export function tooSlow(taken: number[], lockerCount: number): number[] {
  return right([], lockerCount).filter((locker) => !taken.includes(locker));
}
