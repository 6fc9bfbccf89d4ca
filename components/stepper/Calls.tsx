import { useMemo, type ReactNode } from 'react';
import { kindAt, stackAt } from '../../src/engine/trace/replay.ts';
import type { Labels } from '../../src/scene/labels.ts';
import { lineOfCall } from '../../src/stepping/lines.ts';
import { frameTitle } from '../../src/stepping/view/frames.ts';
import { LongList } from './LongList.tsx';
import type { Whereabouts } from './use-position.ts';

export function Calls({ where, labels }: { where: Whereabouts; labels: Labels }): ReactNode {
  const { trace } = where.tour;
  const { step } = where.stop;
  const stack = useMemo(() => stackAt(trace, step).reverse(), [trace, step]);
  const row = (at: number): ReactNode => {
    const call = stack[at];
    const { name, result } = trace.calls[call];
    const hasReturned = at === 0 && name !== '' && result !== undefined && kindAt(trace, step) === 'return';
    return (
      <>
        <code title={labels.ofCall(call)}>{frameTitle(trace, labels, stack, at)}</code>
        {hasReturned && <code className="returned">{`→ ${labels.inSentence(result, step)}`}</code>}
        {at > 0 && <span className="pane-note">{`line ${lineOfCall(trace, step, call)}`}</span>}
      </>
    );
  };
  return (
    <div className="stepper-calls">
      <div className="pane-head">
        <b>Calls</b>
        {stack.length > 2 && (
          <span className="pane-note">{`${(stack.length - 1).toLocaleString('en-US')} waiting`}</span>
        )}
      </div>
      <LongList
        label="Call stack"
        count={stack.length}
        selected={stack.indexOf(where.call)}
        onSelect={(at) => where.selectCall(stack[at])}
        row={row}
      />
    </div>
  );
}
