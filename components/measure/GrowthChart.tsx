import { scaleLog } from 'd3-scale';
import type { ReactNode } from 'react';
import { bigO, CURVES, type Growth } from '../../src/engine/measure/growth.ts';
import { spaceOf, timeOf, type Series } from '../../src/engine/measure/series.ts';

export type Resource = 'time' | 'space';
const samplesOf = { time: timeOf, space: spaceOf };

const [WIDTH, HEIGHT] = [340, 250];
const MARGIN = { left: 40, right: 54, top: 24, bottom: 36 };
const REFERENCES: Growth[] = ['1', 'log n', 'n', 'n log n', 'n²'];
/** A shape for each series, so that color is not the only difference. */
const MARKERS = [
  'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  'M-3-3h6v6h-6z',
  'M0-4.5 4 3h-8z',
  'M0-4.5 4.5 0 0 4.5-4.5 0z',
];
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** Both axes are logarithmic, so that each class is a line of its own steepness. */
export function GrowthChart({
  series,
  resource,
  aim,
  axis = 'input size n',
}: {
  axis?: string;
  series: Series[];
  resource: Resource;
  aim?: Growth;
}): ReactNode {
  const lines = series.map(({ points }) => samplesOf[resource](points));
  const samples = lines.flat();
  if (samples.length < 2) return undefined;
  const [smallest, largest] = [
    Math.min(...samples.map(({ n }) => n)),
    Math.max(...samples.map(({ n }) => n)),
  ];
  const top = 10 ** Math.ceil(Math.log10(Math.max(100, ...samples.map(({ value }) => value))));
  const x = scaleLog([smallest, largest], [MARGIN.left, WIDTH - MARGIN.right]);
  const y = scaleLog([1, top], [HEIGHT - MARGIN.bottom, MARGIN.top]);
  const at = (n: number, value: number): string => `${x(n).toFixed(1)} ${y(Math.max(1, value)).toFixed(1)}`;
  const sizes = Array.from({ length: 61 }, (_, index) => smallest * (largest / smallest) ** (index / 60));
  const named = [aim, ...series.map((each) => each[resource])].filter((growth) => growth !== undefined);
  const unit = resource === 'time' ? 'steps' : 'extra space';
  const summary = series.map((each) => `${each.label}: ${bigO(each[resource])}`).join('; ');
  return (
    <div className="chart">
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Plot of ${unit} against n. ${summary}`}>
        {y
          .ticks()
          .filter((tick) => Number.isInteger(Math.log10(tick)))
          .map((tick) => (
            <g key={tick}>
              <path className="grid" d={`M${at(smallest, tick)}L${at(largest, tick)}`} />
              <text x={MARGIN.left - 6} y={y(tick).toFixed(1)} textAnchor="end">
                {compact.format(tick)}
              </text>
            </g>
          ))}
        {[4, 8, 16, 64, 256, 1024, 4096]
          .filter((n) => n >= smallest && n <= largest && (n !== 8 || largest < 64))
          .map((n) => (
            <text key={n} x={x(n).toFixed(1)} y={HEIGHT - MARGIN.bottom + 13} textAnchor="middle">
              {n}
            </text>
          ))}
        <text x={0} y={7}>
          {unit}
        </text>
        <text x={(WIDTH - MARGIN.right + MARGIN.left) / 2} y={HEIGHT - 6} textAnchor="middle">
          {axis}
        </text>
        {[...new Set([...REFERENCES, ...named])].map((growth) => {
          const within = sizes.filter((n) => CURVES[growth](n) <= top);
          const end = within.at(-1) ?? smallest;
          const leavesByTop = within.length < sizes.length;
          return (
            <g key={growth} className={growth === aim ? 'reference aim' : 'reference'}>
              <path d={`M${within.map((n) => at(n, CURVES[growth](n))).join('L')}`} />
              <text
                transform={`translate(${at(end, CURVES[growth](end))})`}
                x={leavesByTop ? 0 : 8}
                y={leavesByTop ? -10 : 0}
                textAnchor={leavesByTop ? 'middle' : 'start'}
              >
                {growth === 'exponential' ? '2ⁿ' : growth}
              </text>
            </g>
          );
        })}
        {lines.map((line, index) => (
          <g key={index} className={`series series-${index % 4}`}>
            {line.length > 0 && (
              <path className="trend" d={`M${line.map(({ n, value }) => at(n, value)).join('L')}`} />
            )}
            {line.map(({ n, value }) => (
              <path key={n} d={MARKERS[index % 4]} transform={`translate(${at(n, value)})`} />
            ))}
          </g>
        ))}
      </svg>
      <ul className="chart-key">
        {series.map(({ label }, index) => (
          <li key={index}>
            <svg className={`series series-${index % 4}`} viewBox="-6 -6 12 12" aria-hidden="true">
              <path d={MARKERS[index % 4]} />
            </svg>
            {label}
          </li>
        ))}
        {aim && <li>The dark dashed line has the steepness to aim for.</li>}
      </ul>
    </div>
  );
}
