import { useMemo, useState, type ReactNode } from 'react';
import type { Variables } from '../../src/engine/runtime/frame.ts';
import { editableNames } from '../../src/figures/input.ts';
import { NARROW, WIDE } from '../../src/drawing/shapes.ts';
import { play, type Figure } from '../../src/figures/play.ts';
import { Player, seekByKey } from '../common/Player.tsx';
import { useIsNarrow } from '../common/use-narrow.ts';
import { Legend } from '../drawing/Legend.tsx';
import { InputForm } from './InputForm.tsx';
import { Stage } from './Stage.tsx';

const PACE = 1600;

export function FigurePlayer({ figure }: { figure: Figure }): ReactNode {
  const [input, setInput] = useState(figure.input);
  const [index, setIndex] = useState(0);
  const isNarrow = useIsNarrow();
  const frames = useMemo(
    () => play(figure, { input, width: isNarrow ? NARROW : WIDE }),
    [figure, input, isNarrow],
  );
  const narrowFrames = useMemo(
    () => isNarrow === undefined && play(figure, { width: NARROW }),
    [figure, isNarrow],
  );
  const { caption, code, counters } = frames[index];
  const longest = frames.reduce(
    (most, frame) => (frame.caption.length > most.length ? frame.caption : most),
    '',
  );
  const stepLabel = (step: number): string => `Step ${step} of ${frames.length}: `;

  const apply = (next: Variables): void => {
    // Played here first, so that whatever it throws reaches the form.
    play(figure, { input: next, width: WIDE });
    setInput(next);
    setIndex(0);
  };

  return (
    <div className="figure-player" onKeyDown={(event) => seekByKey(event, index, frames.length, setIndex)}>
      <Stage frames={frames} index={index} only={narrowFrames ? 'wide' : undefined} />
      {narrowFrames && <Stage frames={narrowFrames} index={0} only="narrow" />}
      <div className="figure-facts">
        <Legend names={figure.legend} drawings={frames.flatMap(({ drawings }) => drawings)} />
        <span className="counters">
          {Object.entries(counters).map(([name, count]) => (
            <span key={name}>
              {name} <b>{count}</b>
            </span>
          ))}
        </span>
      </div>
      <div className="caption">
        <p role="status">
          <span className="step-count">{stepLabel(index + 1)}</span>
          {caption}
        </p>
        {/* Holds the room of the longest caption, so that the controls stay put. */}
        <p aria-hidden="true" className="spacer" data-text={stepLabel(frames.length) + longest} />
      </div>
      {frames.some((frame) => frame.code) && <code className="figure-code">{code}</code>}
      <Player index={index} count={frames.length} onSeek={setIndex} pace={PACE} />
      {editableNames(figure).length > 0 && <InputForm figure={figure} input={input} onApply={apply} />}
    </div>
  );
}
