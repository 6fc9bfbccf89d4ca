import type { ReactNode } from 'react';
import type { Sample } from '../../src/engine/measure/fit.ts';
import { bigO, CURVES, type Growth } from '../../src/engine/measure/growth.ts';
import type { Resource } from '../../src/engine/measure/search.ts';
import { spaceOf, timeOf, type Series } from '../../src/engine/measure/series.ts';
import { AXES, FRAME, HEIGHT, pointOn, WIDTH, type Scale } from './axes.ts';
import { guideOf, legible } from './guides.ts';

export interface Plot {
  series: Series[];
  resource: Resource;
  aim?: Growth;
  /** What n is. */
  axis?: string;
}

const samplesOf = { time: timeOf, space: spaceOf };
const REFERENCES: Growth[] = ['n', 'n²', '1', 'log n', 'n log n'];
/** A shape for each series, so that color is not the only difference. */
const MARKERS = [
  'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  'M-3-3h6v6h-6z',
  'M0-4.5 4 3h-8z',
  'M0-4.5 4.5 0 0 4.5-4.5 0z',
];
const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

/** On ordinary axes a constant factor changes a curve's steepness, so the aim is drawn through the series. */
function factorToMeet(line: Sample[], aim: Growth): number {
  const { n, value } = line[line.length >> 1];
  return value / CURVES[aim](n);
}

function Drawing({
  series,
  resource,
  aim,
  axis = 'input size n',
  scale,
}: Plot & { scale: Scale }): ReactNode {
  const axes = AXES[scale](series.map(({ points }) => samplesOf[resource](points)));
  const { x, y, lines } = axes;
  const found = series.flatMap((each) => each[resource] ?? []);
  const guides = legible([
    ...(aim ? [guideOf(axes, aim, scale === 'ordinary' ? factorToMeet(lines[0], aim) : 1)] : []),
    ...[...found, ...REFERENCES].map((growth) => guideOf(axes, growth)),
  ]);
  const unit = resource === 'time' ? 'steps' : 'extra space';
  const summary = series.map((each) => `${each.label}: ${bigO(each[resource])}`).join('; ');
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`Plot of ${unit} against n, on ${scale} axes. ${summary}`}
      data-scale={scale}
    >
      {y.ticks.map((tick) => (
        <g key={tick} transform={`translate(0 ${y.place(tick).toFixed(1)})`}>
          <path className="grid" d={`M${FRAME.left} 0H${FRAME.right}`} />
          <text x={FRAME.left - 6} textAnchor="end">
            {compact.format(tick)}
          </text>
        </g>
      ))}
      {x.ticks.map((n) => (
        <text key={n} x={x.place(n).toFixed(1)} y={FRAME.bottom + 13} textAnchor="middle">
          {x.end > 9999 ? compact.format(n) : n}
        </text>
      ))}
      <text x={0} y={7}>
        {unit}
      </text>
      <text x={(FRAME.left + FRAME.right) / 2} y={HEIGHT - 6} textAnchor="middle">
        {axis}
      </text>
      {guides.map(({ growth, label, path, leavesByTop, ...end }) => (
        <g key={growth} className={growth === aim ? 'reference aim' : 'reference'}>
          <path d={path} />
          <text
            x={(leavesByTop ? end.x : end.x + 8).toFixed(1)}
            y={(leavesByTop ? end.y - 10 : end.y).toFixed(1)}
            textAnchor={leavesByTop ? 'middle' : 'start'}
          >
            {label}
          </text>
        </g>
      ))}
      {lines.map((line, index) => (
        <g key={index} className={`series series-${index % 4}`}>
          {line.length > 0 && (
            <path className="trend" d={`M${line.map((sample) => pointOn(axes, sample)).join('L')}`} />
          )}
          {line.map((sample) => (
            <path key={sample.n} d={MARKERS[index % 4]} transform={`translate(${pointOn(axes, sample)})`} />
          ))}
        </g>
      ))}
    </svg>
  );
}

/** Drawn on both kinds of axes. The switch in `GrowthPlots` shows one. */
export function GrowthChart(plot: Plot): ReactNode {
  return (
    <div className="chart">
      <Drawing {...plot} scale="logarithmic" />
      <Drawing {...plot} scale="ordinary" />
      <ul className="chart-key">
        {plot.series.map(({ label }, index) => (
          <li key={index}>
            <svg className={`series series-${index % 4}`} viewBox="-6 -6 12 12" aria-hidden="true">
              <path d={MARKERS[index % 4]} />
            </svg>
            {label}
          </li>
        ))}
        {plot.aim && <li>The bold dashed line is the growth to aim for.</li>}
      </ul>
    </div>
  );
}
