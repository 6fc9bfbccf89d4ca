import type { ReactNode } from 'react';
import type { Resource } from '../../src/engine/measure/search.ts';
import type { Point, Series } from '../../src/engine/measure/series.ts';

const COLUMNS: Record<Resource, [string, keyof Point][]> = {
  time: [['steps', 'steps']],
  space: [
    ['cells', 'cells'],
    ['call depth', 'depth'],
  ],
};
const MOST_ROWS = 8;
const MOST_COLUMNS = 4;
/** Sizes above this go up by fours. */
const LARGEST_DOUBLED = 4096;

/** Enough of the sizes, which are in order, to show how each series grows. */
function rowsAmong(sizes: number[]): number[] {
  const base = sizes.some((n) => n > LARGEST_DOUBLED) ? 4 : 2;
  const isPowerOf = (each: number, n: number): boolean => Math.log2(n) % Math.log2(each) === 0;
  const creeps = !sizes.every((n) => isPowerOf(2, n));
  const rows = sizes.filter((n) => n % 4 === 0 && (isPowerOf(base, n) || (creeps && n <= 28)));
  return creeps || base === 4 ? rows : rows.slice(-MOST_ROWS);
}

export function GrowthTable({ series, resources }: { series: Series[]; resources: Resource[] }): ReactNode {
  const every = resources.flatMap((resource) => COLUMNS[resource]);
  // Side by side, a column that never changes is left out, so that the others fit a phone.
  const columnsOf = (points: Point[]): typeof every => {
    const changing = every.filter(
      ([, field]) => field === 'steps' || points.some((point) => point[field] !== points[0][field]),
    );
    return series.length * every.length <= MOST_COLUMNS
      ? every
      : changing.length > 0
        ? changing
        : every.slice(0, 1);
  };
  const all = [...new Set(series.flatMap(({ points }) => points.map(({ n }) => n)))].sort((a, b) => a - b);
  const sizes = rowsAmong(all);
  return (
    <div className="scrolls" tabIndex={0} role="group" aria-label="Counts">
      <table className="numbers compact">
        <thead>
          {series.length > 1 && (
            <tr>
              <td />
              {series.map(({ label, points }, index) => (
                <th key={index} colSpan={columnsOf(points).length}>
                  {label.replace(/([a-z])(?=[A-Z])/g, '$1\u200b')}
                </th>
              ))}
            </tr>
          )}
          <tr>
            <th>n</th>
            {series.flatMap(({ points }, index) =>
              columnsOf(points).map(([title]) => <th key={`${index} ${title}`}>{title}</th>),
            )}
          </tr>
        </thead>
        <tbody>
          {sizes.map((n) => (
            <tr key={n}>
              <th scope="row">{n.toLocaleString('en-US')}</th>
              {series.flatMap(({ points }, index) =>
                columnsOf(points).map(([title, field]) => {
                  const count = points.find((point) => point.n === n)?.[field];
                  return (
                    <td key={`${index} ${title}`}>
                      {count?.toLocaleString('en-US', { maximumFractionDigits: count < 100 ? 1 : 0 }) ??
                        (points.some((point) => point.n > n) ? '' : '–')}
                    </td>
                  );
                }),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
