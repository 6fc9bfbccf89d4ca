import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { viewStep, type FrameView } from '../../src/drawing/step-view.ts';
import type { Files } from '../../src/engine/program.ts';
import { stepPast } from '../../src/engine/trace/replay.ts';
import type { Trace } from '../../src/engine/trace/trace.ts';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { Button } from '../common/Button.tsx';
import { Player, seekByKey } from '../common/Player.tsx';
import { useIsNarrow } from '../common/use-narrow.ts';
import { Picture } from '../drawing/Picture.tsx';
import { Output } from '../workbench/Output.tsx';
import { CodeWindow } from './CodeWindow.tsx';

export interface Recording {
  trace: Trace;
  sources: Files;
}

function FrameCard({ title, result, variables }: FrameView): ReactNode {
  return (
    <li>
      <div className="frame-title">
        {title}
        {result !== undefined && <b>{` → ${result}`}</b>}
      </div>
      <div className="variables">
        {variables.map(({ name, text, isChanged }) => (
          <span key={name} data-tone={isChanged ? 'changed' : undefined}>{`${name} = ${text}`}</span>
        ))}
      </div>
    </li>
  );
}

export default function Stepper({ trace, sources, onClose }: Recording & { onClose(): void }): ReactNode {
  const [index, setIndex] = useState(0);
  const width = useIsNarrow() ? NARROW : WIDE;
  const view = useMemo(() => viewStep(trace, index, sources, width), [trace, index, sources, width]);
  const count = trace.steps.kind.length;
  const isLast = index === count - 1;
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    panel.current?.querySelector<HTMLElement>('[aria-label="Next step"]')?.focus({ preventScroll: true });
    panel.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const levels = ({ ArrowDown: 0, ArrowUp: 1 } as const)[event.key as 'ArrowDown' | 'ArrowUp'];
    if (event.key === 'Escape') onClose();
    else if (levels === undefined || !(event.target as Element).matches('button'))
      seekByKey(event, index, count, setIndex);
    else {
      event.preventDefault();
      setIndex(stepPast(trace, index, levels));
    }
  };

  return (
    <section className="stepper" aria-label="Stepping through the code" ref={panel} onKeyDown={onKeyDown}>
      <div className="panel-head">
        <span className="file-name">{view.file}</span>
        <Button icon="close" look="quiet" onClick={onClose}>
          Back to the editor
        </Button>
      </div>
      <CodeWindow
        file={view.file}
        source={sources[view.file] ?? ''}
        line={view.kind === 'end' && !trace.problem ? 0 : view.line}
      />
      <Player index={index} count={count} onSeek={setIndex} pace={700} speeds={[0.5, 1, 2, 5, 20]}>
        <Button
          title="Step over calls (down arrow)"
          disabled={isLast}
          onClick={() => setIndex(stepPast(trace, index, 0))}
        >
          Step over
        </Button>
        <Button
          title="Finish this call (up arrow)"
          disabled={isLast}
          onClick={() => setIndex(stepPast(trace, index, 1))}
        >
          Step out
        </Button>
      </Player>
      <p className="caption" role="status">
        <span className="step-count">{`Step ${index + 1} of ${count}: `}</span>
        {view.caption}
      </p>
      {trace.problem && !isLast && (
        <p className="notice warning">This run ends early. {trace.problem.message}</p>
      )}
      <div className="stepper-data">
        {view.drawings.length > 0 && (
          <div className="stage">
            {view.drawings.map((drawing) => (
              <Picture key={drawing.key} drawing={drawing} step={index} />
            ))}
          </div>
        )}
        <ol className="frames" aria-label="Call stack">
          {view.frames.map((frame) => (
            <FrameCard key={frame.id} {...frame} />
          ))}
          {view.hiddenFrames > 0 && (
            <li>{`${view.hiddenFrames} more calls are waiting between the last two shown.`}</li>
          )}
        </ol>
      </div>
      <Output
        entries={trace.output.slice(0, view.printed)}
        problem={isLast ? trace.problem : undefined}
        placeholder="Nothing is printed yet."
      />
    </section>
  );
}
