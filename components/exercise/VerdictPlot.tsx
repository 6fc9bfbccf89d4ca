import type { ReactNode } from 'react';
import { ATTEMPT_FILE, type Verdict } from '../../src/engine/grade/verdict.ts';
import type { Series } from '../../src/engine/measure/series.ts';
import { CostListing } from '../measure/CostListing.tsx';
import { GrowthPlots } from '../measure/GrowthPlots.tsx';
import { GrowthTable } from '../measure/GrowthTable.tsx';

interface Props extends Verdict {
  series: Series;
  /** As it was checked. */
  code: string;
}

export default function VerdictPlot({ series, lines = [], aim = {}, outcome, code }: Props): ReactNode {
  const resources = (['time', 'space'] as const).filter((resource) => aim[resource]);
  return (
    <details open={outcome === 'growth'}>
      <summary>How your code grows</summary>
      <CostListing lines={lines} sources={{ [ATTEMPT_FILE]: code }} />
      <div className="growth">
        <GrowthPlots
          plots={resources.map((resource) => ({ series: [series], resource, aim: aim[resource] }))}
        />
        <GrowthTable series={[series]} resources={resources} />
      </div>
    </details>
  );
}
