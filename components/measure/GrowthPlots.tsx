import type { ReactNode } from 'react';
import type { Scale } from './axes.ts';
import { GrowthChart, type Plot } from './GrowthChart.tsx';

const SCALES: Record<Scale, string> = { logarithmic: 'Logarithmic', ordinary: 'Ordinary' };

/** Charts, and a switch for their axes. CSS works the switch, so that the book's figures need no script. */
export function GrowthPlots({ plots }: { plots: Plot[] }): ReactNode {
  const drawable = plots.filter(({ series }) => series.some(({ points }) => points.length > 1));
  if (drawable.length === 0) return undefined;
  return (
    <div className="plots">
      {drawable.map((plot) => (
        <GrowthChart key={plot.resource} {...plot} />
      ))}
      {/* A form of its own keeps these radio buttons apart from those of other plots. */}
      <form className="axes-switch">
        <div role="radiogroup" aria-label="Axes">
          <span aria-hidden="true">Axes</span>
          {Object.entries(SCALES).map(([scale, name]) => (
            <label key={scale}>
              <input type="radio" name="axes" value={scale} defaultChecked={scale === 'logarithmic'} />
              {name}
            </label>
          ))}
        </div>
      </form>
    </div>
  );
}
