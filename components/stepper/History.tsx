import { useMemo, type ReactNode } from 'react';
import { countUpTo, fileAt, statementAt } from '../../src/engine/trace/replay.ts';
import type { Labels } from '../../src/scene/labels.ts';
import type { Spot } from '../../src/stepping/stop.ts';
import { textOfMoment, timelineOf } from '../../src/stepping/view/timeline.ts';
import { plural } from '../../src/text/plural.ts';
import { Button } from '../common/Button.tsx';
import { LongList } from './LongList.tsx';
import type { Whereabouts } from './use-position.ts';

interface Props {
  spot: Spot;
  where: Whereabouts;
  labels: Labels;
  onJump(step: number): void;
  onClose(): void;
}

export function History({ spot, where: { tour, stop, file }, labels, onJump, onClose }: Props): ReactNode {
  const { trace } = tour;
  const { moments, steps, hasMoreInside } = useMemo(() => timelineOf(trace, spot), [trace, spot]);
  const row = (at: number): ReactNode => {
    const { step, isGone } = moments[at];
    const text = textOfMoment(trace, labels, moments[at]);
    const writtenIn = fileAt(trace, step);
    const line = `${writtenIn === file ? 'line' : `${writtenIn.split('/').at(-1)}, line`} ${statementAt(trace, step).line}`;
    return (
      <>
        {isGone ? <i>gone</i> : <code title={text}>{text}</code>}
        <span className="pane-note">{`step ${tour.indexOf(step) + 1}, ${line}`}</span>
      </>
    );
  };
  return (
    <div className="stepper-history">
      <div className="pane-head">
        <b>
          History of <code>{spot.name}</code>
        </b>
        <span className="pane-note">{plural(moments.filter(({ isGone }) => !isGone).length, 'value')}</span>
        <Button icon="close" label="Close the history" look="quiet" onClick={onClose} />
      </div>
      {moments.length === 0 ? (
        <p className="pane-empty">Nothing is ever stored here.</p>
      ) : (
        <LongList
          label={`History of ${spot.name}`}
          count={moments.length}
          selected={countUpTo(steps, stop.step) - 1}
          onSelect={(at) => onJump(steps[at])}
          row={row}
        />
      )}
      {hasMoreInside && <p className="pane-empty">For changes further inside, open it and choose a part.</p>}
    </div>
  );
}
