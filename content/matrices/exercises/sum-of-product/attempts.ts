const sum = (numbers: number[]): number =>
  numbers.reduce((total, number) => total + number, 0);

export function right(first: number[][], second: number[][]): number {
  const sizes = second.map(sum);
  return sum(
    first.flatMap((cells) => cells.map((cell, at) => cell * sizes[at])),
  );
}

export const offByOne = (first: number[][], second: number[][]): number =>
  right(first.slice(1), second);

export const constant = (): number => 64;

export const tooSlow = (first: number[][], second: number[][]): number =>
  sum(first.map((cells) => right([cells], second)));
