export function right(appends: number, factor: number, capacity = 1): number {
  if (capacity >= appends) return 0;
  return capacity + right(appends, factor, Math.ceil(capacity * factor));
}

export const offByOne = (appends: number, factor: number): number =>
  right(appends + 1, factor);

export const constant = (): number => 7;

export function tooSlow(appends: number, factor: number): number {
  let [copies, capacity] = [0, 1];
  for (let size = 0; size < appends; size++) {
    if (size < capacity) continue;
    copies += size;
    capacity = Math.ceil(capacity * factor);
  }
  return copies;
}
