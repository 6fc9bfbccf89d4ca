export function right(cans: number, top: number): number {
  let rows = 0;
  for (let jump = cans; jump > 0; jump >>= 1) {
    const fits = (more: number): boolean =>
      (more * (2 * top + more - 1)) / 2 <= cans;
    while (fits(rows + jump)) rows += jump;
  }
  return rows;
}

export function offByOne(cans: number, top: number): number {
  return right(cans - 1, top);
}

export const constant = (): number => 4;

export function tooSlow(cans: number, top: number): number {
  return cans < top ? 0 : 1 + tooSlow(cans - top, top + 1);
}

export function tooSlowWithWideTop(cans: number, top: number): number {
  let rows = Math.ceil(Math.sqrt(2 * cans));
  while (rows * top + (rows * (rows - 1)) / 2 > cans) rows--;
  return rows;
}
