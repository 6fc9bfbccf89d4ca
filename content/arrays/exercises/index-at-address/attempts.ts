export function right(
  base: number,
  size: number,
  length: number,
  address: number,
): number {
  const offset = address - base;
  return offset < 0 || offset >= size * length
    ? -1
    : (offset - (offset % size)) / size;
}

export function offByOne(
  base: number,
  size: number,
  length: number,
  address: number,
): number {
  return right(base, size, length + 1, address);
}

export const constant = (): number => 1;

export function tooSlow(
  base: number,
  size: number,
  length: number,
  address: number,
): number {
  for (let index = 0; index < length; index++) {
    const start = base + index * size;
    if (address >= start && address < start + size) return index;
  }
  return -1;
}
