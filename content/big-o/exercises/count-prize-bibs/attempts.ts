export function right(first: number, last: number, every: number): number {
  return Math.floor(last / every) - Math.ceil(first / every) + 1;
}

export function offByOne(first: number, last: number, every: number): number {
  return Math.floor(last / every) - Math.floor(first / every);
}

export const constant = (): number => 3;

export function tooSlow(first: number, last: number, every: number): number {
  let prizes = 0;
  for (let bib = Math.ceil(first / every) * every; bib <= last; bib += every)
    prizes++;
  return prizes;
}

export function tooSlowOnRarePrizes(
  first: number,
  last: number,
  every: number,
): number {
  let winner = first;
  while (winner % every !== 0) winner++;
  return Math.floor((last - winner) / every) + 1;
}
