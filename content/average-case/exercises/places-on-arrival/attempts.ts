export function right(times: number[]): number[] {
  const board: number[] = [];
  return times.map((time) => {
    let gap = board.length;
    for (; gap > 0 && board[gap - 1] > time; gap--) board[gap] = board[gap - 1];
    board[gap] = time;
    return gap + 1;
  });
}

export const offByOne = (times: number[]): number[] =>
  right(times).map((place) => place - 1);

export const tiesGoAhead = (times: number[]): number[] =>
  times.map(
    (time, at) => times.slice(0, at).filter((other) => other < time).length + 1,
  );

export const constant = (): number[] => [1, 1, 3, 2, 1, 5];
