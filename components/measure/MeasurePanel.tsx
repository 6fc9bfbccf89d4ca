import { useState, type ReactNode } from 'react';
import type { Request } from '../../src/engine/measure/report.ts';
import type { Files } from '../../src/engine/program.ts';
import { urlOf } from '../../src/links/urls.ts';
import type { Measurement } from '../../src/sandbox/measurer.ts';
import { Button } from '../common/Button.tsx';
import { Evidence } from './Evidence.tsx';
import { GrowthPlots } from './GrowthPlots.tsx';
import { GrowthTable } from './GrowthTable.tsx';
import { RequestForm } from './RequestForm.tsx';
import { plotsOf, resultsOf, type Result } from './results.ts';
import { Headline, ResultTable } from './Summary.tsx';

interface Props {
  measurement: Measurement;
  /** As they are now. */
  files: Files;
  isSearching: boolean;
  isHidden: boolean;
  onMeasure(requests: Request[]): void;
  onStepThrough(replay: string): void;
  onClose(): void;
}

function Plots({ results, picked }: { results: Result[]; picked: Result }): ReactNode {
  const plots = plotsOf(results, picked);
  if (!plots[0].series.some(({ points }) => points.length > 1)) return undefined;
  return (
    <div className="panel-plots">
      <GrowthPlots plots={plots} />
      <details>
        <summary>The counts</summary>
        <GrowthTable series={plots[0].series} resources={['time', 'space']} />
      </details>
    </div>
  );
}

function caveatOf({ measurement: { workspace, isFinal }, files, isSearching }: Props): string | undefined {
  if (isSearching) return 'Still searching…';
  if (Object.entries(workspace.files).some(([path, code]) => files[path] !== code))
    return 'This result is for the earlier code. Press Measure to measure your changes.';
  return isFinal ? undefined : 'The search ended early, so a costlier input may have been missed.';
}

function reachOf({ finding: { tried } }: Result): string {
  return tried > 1 ? `${tried} kinds of input` : 'one kind of input';
}

export function MeasurePanel(props: Props): ReactNode {
  const { measurement, isSearching, isHidden, onMeasure, onStepThrough, onClose } = props;
  const [pickedKey, setPickedKey] = useState<string>();
  const results = resultsOf(measurement);
  const picked =
    results.find(({ key }) => key === pickedKey) ??
    results.find(({ request }) => request === results.at(-1)?.request);
  const hasRows = measurement.requests.length > 1 || picked?.finding.operation !== undefined;
  const caveat = caveatOf(props);
  const measure = (requests: Request[]): void => {
    if (requests.length > 1) setPickedKey(undefined);
    onMeasure(requests);
  };
  return (
    <section className="panel" aria-label="Measurement" hidden={isHidden}>
      <div className="panel-head">
        <div className="findings" role="status">
          {measurement.requests.length === 0 && (
            <p>There is no function here to measure. Write one, then press Measure again.</p>
          )}
          {picked && !hasRows && <Headline {...picked} />}
          {picked && hasRows && <ResultTable results={results} picked={picked} onPick={setPickedKey} />}
          {picked && caveat && <p className={isSearching ? 'searching' : 'notice warning'}>{caveat}</p>}
        </div>
        <Button icon="close" label="Close the measurement" look="quiet" onClick={onClose} />
      </div>
      {picked && (
        <>
          <Evidence
            measurement={measurement}
            result={picked}
            isPicked={hasRows}
            onStepThrough={onStepThrough}
          />
          <Plots results={results} picked={picked} />
          <RequestForm measurement={measurement} picked={picked} onMeasure={measure} />
          <p className="fine-print">
            {!picked.finding.doubt &&
              `This is evidence from ${reachOf(picked)}, not a proof: another may cost more. `}
            {!measurement.plan.hasInput &&
              'To make the arguments yourself, export input(n) and return them in a list. '}
            <a href={urlOf('cost-model/')}>How steps are counted</a>
          </p>
        </>
      )}
    </section>
  );
}
