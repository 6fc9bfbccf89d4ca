export function right(setup: number, perItem: number): number {
  return Math.floor((perItem + Math.sqrt(perItem ** 2 + 4 * setup)) / 2) + 1;
}

export function offByOne(setup: number, perItem: number): number {
  return Math.ceil((perItem + Math.sqrt(perItem ** 2 + 4 * setup)) / 2);
}

export const constant = (): number => 101;

export function tooSlow(setup: number, perItem: number): number {
  let size = 1;
  while (setup + perItem * size >= size * size) size++;
  return size;
}

export function tooSlowFromPerItem(setup: number, perItem: number): number {
  let size = perItem + 1;
  while (setup + perItem * size >= size * size) size++;
  return size;
}

export function tooSlowFromRoot(setup: number, perItem: number): number {
  let size = Math.floor(Math.sqrt(setup)) + 1;
  while (setup + perItem * size >= size * size) size++;
  return size;
}
