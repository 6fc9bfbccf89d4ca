type Reads = [addresses: number[], lineSize: number, slots: number];

export function right(...[addresses, lineSize, slots]: Reads): number {
  const held = new Map<number, number>();
  return addresses.filter((address) => {
    const line = Math.floor(address / lineSize);
    const isMiss = held.get(line % slots) !== line;
    held.set(line % slots, line);
    return isMiss;
  }).length;
}

export const offByOne = (...[addresses, lineSize, slots]: Reads): number =>
  right(addresses, lineSize, slots + 1);

export const constant = (): number => 2;

export function tooSlow(...[addresses, lineSize, slots]: Reads): number {
  const held = new Array<number>(slots).fill(-1);
  return addresses.filter((address) => {
    const line = Math.floor(address / lineSize);
    const isMiss = !held.includes(line);
    held[line % slots] = line;
    return isMiss;
  }).length;
}

export function tooSlowOnOneSlot(
  ...[addresses, lineSize, slots]: Reads
): number {
  const histories = Array.from({ length: slots }, (): number[] => []);
  for (const address of addresses) {
    const line = Math.floor(address / lineSize);
    const history = histories[line % slots];
    if (history[0] !== line) history.unshift(line);
  }
  return histories.flat().length;
}
