function search(
  hashes: number[],
  collide: (a: number, b: number, size: number) => boolean,
): number {
  let size = 1;
  while (hashes.some((a) => hashes.some((b) => a !== b && collide(a, b, size))))
    size++;
  return size;
}

export const right = (hashes: number[]): number =>
  search(hashes, (a, b, size) => (a - b) % size === 0);

export const bareRemainder = (hashes: number[]): number =>
  search(hashes, (a, b, size) => a % size === b % size);

export const offByOne = (hashes: number[]): number => right(hashes) + 1;

export const constant = (): number => 7;
