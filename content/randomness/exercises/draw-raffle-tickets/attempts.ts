export function right(size: number, draws: number[]): number[] {
  const cells: Record<number, number> = {};
  return draws.map((index) => {
    const winner = cells[index] ?? index;
    size--;
    cells[index] = cells[size] ?? size;
    return winner;
  });
}

export const offByOne = (size: number, draws: number[]): number[] =>
  right(size + 1, draws);

export const constant = (): number[] => [7, 999, 998];

export function forgetsEarlierMoves(size: number, draws: number[]): number[] {
  const cells = new Map<number, number>();
  return draws.map((index) => {
    const winner = cells.get(index) ?? index;
    cells.set(index, --size);
    return winner;
  });
}

export function tooSlow(size: number, draws: number[]): number[] {
  const tickets = Array.from({ length: size }, (_, index) => index);
  return draws.map((index) => {
    const winner = tickets[index];
    tickets[index] = tickets[--size];
    return winner;
  });
}
