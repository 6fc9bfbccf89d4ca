import type { ReactNode } from 'react';
import type { Verdict } from '../../src/engine/grade/verdict.ts';
import type { Series } from '../../src/engine/measure/series.ts';
import { GrowthChart } from '../measure/GrowthChart.tsx';
import { GrowthTable } from '../measure/GrowthTable.tsx';

export default function VerdictPlot({ series, aim = {}, outcome }: Verdict & { series: Series }): ReactNode {
  const resources = (['time', 'space'] as const).filter((resource) => aim[resource]);
  return (
    <details open={outcome === 'growth'}>
      <summary>How your code grows</summary>
      <div className="growth">
        {resources.map((resource) => (
          <GrowthChart key={resource} series={[series]} resource={resource} aim={aim[resource]} />
        ))}
        <GrowthTable series={[series]} resources={resources} />
      </div>
    </details>
  );
}
