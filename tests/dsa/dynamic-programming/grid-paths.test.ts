import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cheapestGridPath, gridPathsByMemo, gridPathsByRecursion, gridPathsByTable } from 'stepwise-dsa';
import { forAll, range } from '../../support/properties.ts';
import { subsets } from './subsets.ts';

const counters = [gridPathsByRecursion, gridPathsByMemo, gridPathsByTable];
const open = (rows, columns = rows) => new Array(rows).fill('.'.repeat(columns));
const grids = (square) =>
  fc
    .integer({ min: 1, max: 5 })
    .chain((width) =>
      fc.array(fc.array(square, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 4 }),
    );
const floors = grids(fc.constantFrom(...'......#')).map((rows) => rows.map((row) => row.join('')));

/** A route is a choice of which moves go down. */
function routesOver(grid) {
  const moves = grid.length + grid[0].length - 2;
  return subsets(moves)
    .filter((downs) => downs.length === grid.length - 1)
    .map((downs) =>
      range(moves + 1).map((made) => {
        const row = downs.filter((move) => move < made).length;
        return [row, made - row];
      }),
    );
}

test('the counts agree with listing every route', () => {
  forAll(floors, (floor) => {
    const routes = routesOver(floor).filter((route) => route.every(([row, at]) => floor[row][at] !== '#'));
    for (const count of counters) expect(count(floor)).toBe(routes.length);
  });
});

test.each([
  [['#.', '..'], 0],
  [['..', '.#'], 0],
  [['#'], 0],
  [['.'], 1],
  [[], 0],
  [[''], 0],
  [['...#.', '.#...', '.....', '..#..'], 7],
])('%j has %i routes', (floor, routes) => {
  for (const count of counters) expect(count(floor)).toBe(routes);
});

test('the memo remembers a count of 0', () => {
  let reads = 0;
  const floor = new Proxy(['#' + '.'.repeat(9), ...open(9, 10)], {
    get: (rows, key) => (reads++, rows[key]),
  });
  expect(gridPathsByMemo(floor)).toBe(0);
  expect(reads).toBeLessThan(300);
});

test('a jagged floor and an empty grid of costs are refused', () => {
  for (const count of counters) expect(() => count(['..', '.'])).toThrow(RangeError);
  expect(() => cheapestGridPath([])).toThrow(RangeError);
});

test('the table takes a long floor, and passes 2⁵³ at 30 squares a side', () => {
  expect(gridPathsByTable(open(2, 100_000))).toBe(100_000);
  expect([29, 30].map((side) => gridPathsByTable(open(side)) > 2 ** 53)).toEqual([false, true]);
});
