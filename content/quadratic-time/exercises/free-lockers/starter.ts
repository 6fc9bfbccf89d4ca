export function freeLockers(
  taken: readonly number[],
  lockerCount: number,
): number[] {
  const free: number[] = [];
  for (let locker = 0; locker < lockerCount; locker++) {
    if (!taken.includes(locker)) free.push(locker);
  }
  return free;
}
