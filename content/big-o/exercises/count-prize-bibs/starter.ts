export function countPrizeBibs(
  first: number,
  last: number,
  every: number,
): number {
  let prizes = 0;
  for (let bib = first; bib <= last; bib++) {
    // % gives the remainder of a division.
    if (bib % every === 0) prizes++;
  }
  return prizes;
}
