import { floorWidth, type GridCell } from 'stepwise-dsa';

interface Input {
  floor: string[];
}

/** The squares of the waiting calls, from the delivery square back to the one being visited. */
type Trail = GridCell[];

export default function setup({ floor }: Input) {
  /** One trail for each visit to an open square, in the order of the recursion. */
  function trailsFrom(row: number, column: number, before: Trail): Trail[] {
    if (row < 0 || column < 0 || floor[row][column] === '#') return [];
    const trail: Trail = [...before, [row, column]];
    return [
      trail,
      ...trailsFrom(row - 1, column, trail),
      ...trailsFrom(row, column - 1, trail),
    ];
  }
  const visits = trailsFrom(floor.length - 1, floorWidth(floor) - 1, []);

  /** The floor, with each open square's share of the first `count` visits. */
  function tallyAfter(count: number) {
    const visited = visits
      .slice(0, count)
      .map((trail) => trail[trail.length - 1]);
    const visitsTo = (row: number, column: number) =>
      visited.filter(([down, across]) => down === row && across === column)
        .length;
    return floor.map((line, row) =>
      [...line].map((square, column) =>
        square === '#' ? square : visitsTo(row, column),
      ),
    );
  }

  const shelves = floor.flatMap((line, row) =>
    [...line].flatMap((square, column) =>
      square === '#' ? [[row, column]] : [],
    ),
  );
  const movesOf = (trail: Trail) =>
    trail.slice(1).map((square, step) => [trail[step], square]);

  return { visits, tallyAfter, shelves, movesOf };
}
