import type { ReactNode } from 'react';
import { switches } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { prefetchMeasure } from './use-measure.ts';

interface Props {
  /** Comes first, and takes the emphasis from Run. */
  mainButton?: ReactNode;
  isBusy: boolean;
  isLive: boolean;
  onRun(): void;
  onStop(): void;
  onStepThrough(): void;
  onNearStepThrough(): void;
  /** Absent where there is nothing to measure. */
  onMeasure?(): void;
}

export function Toolbar({ mainButton, isBusy, isLive, ...on }: Props): ReactNode {
  return (
    <div className="toolbar controls">
      {mainButton}
      <Button
        icon="play"
        look={mainButton ? undefined : 'primary'}
        title="Run (Ctrl+Enter or ⌘+Enter)"
        onClick={on.onRun}
      >
        Run
      </Button>
      <Button icon="stop" label="Stop" data-stops disabled={!isBusy} onClick={on.onStop} />
      <Button
        icon="steps"
        data-opens-stepper
        onPointerEnter={on.onNearStepThrough}
        onFocus={on.onNearStepThrough}
        onClick={on.onStepThrough}
      >
        Step through
      </Button>
      {on.onMeasure && (
        <Button
          icon="chart"
          data-opens-measurement
          onPointerEnter={prefetchMeasure}
          onFocus={prefetchMeasure}
          onClick={on.onMeasure}
        >
          Measure
        </Button>
      )}
      <label className="switch" title="Run again as you type">
        <input
          type="checkbox"
          role="switch"
          checked={isLive}
          onChange={(event) => switches.set('live', event.target.checked)}
        />
        Live
      </label>
    </div>
  );
}
