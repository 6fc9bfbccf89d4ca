export function right(ranks: number[]): number {
  return Math.max(0, ...ranks.map((rank, index) => index - rank));
}

export const offByOne = (ranks: number[]): number => right(ranks) + 1;

export function eitherDirection(ranks: number[]): number {
  return Math.max(0, ...ranks.map((rank, index) => Math.abs(index - rank)));
}

export const constant = (): number => 2;

export function tooSlow(ranks: number[]): number {
  const tallerBefore = ranks.map(
    (rank, index) =>
      ranks.slice(0, index).filter((other) => other > rank).length,
  );
  return Math.max(0, ...tallerBefore);
}
