import { useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Trace } from '../../src/engine/trace/trace.ts';
import { Output } from '../workbench/Output.tsx';
import { useSize } from './use-size.ts';

/** Laying out more than this would slow every jump. */
const MOST_SHOWN = 200;

/** The output so far, with its end in view. */
export function Printed({ trace, step }: { trace: Trace; step: number }): ReactNode {
  const count = trace.steps.printed[step];
  const [wholeAt, setWholeAt] = useState<number>();
  const skipped = wholeAt === count ? 0 : Math.max(0, count - MOST_SHOWN);
  const problem = step === trace.steps.kind.length - 1 ? trace.problem : undefined;
  const log = useMemo(
    () => (
      <Output
        entries={trace.output.slice(skipped, count)}
        problem={problem}
        placeholder="Nothing is printed yet."
      />
    ),
    [trace, skipped, count, problem],
  );
  const pane = useRef<HTMLDivElement>(null);
  const size = useSize(pane);
  useLayoutEffect(() => {
    const box = pane.current?.querySelector('[role="log"]');
    box?.scrollTo(0, box.scrollHeight);
  }, [count, problem, size]);
  return (
    <div className="stepper-output" ref={pane}>
      <div className="pane-head">
        <b>Output</b>
        {skipped > 0 && (
          <button type="button" className="link pane-note" onClick={() => setWholeAt(count)}>
            {`Show ${skipped.toLocaleString('en-US')} earlier`}
          </button>
        )}
      </div>
      {log}
    </div>
  );
}
