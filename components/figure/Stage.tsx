import { useMemo, type ReactNode } from 'react';
import { boundsOf } from '../../src/drawing/shapes.ts';
import type { FigureFrame } from '../../src/figures/play.ts';
import { Picture } from '../drawing/Picture.tsx';

interface Props {
  frames: FigureFrame[];
  index: number;
  /** Set in built HTML, which holds both layouts and lets CSS pick. */
  only?: 'wide' | 'narrow';
}

/** One frame's pictures, each in the area that all its frames need. */
export function Stage({ frames, index, only }: Props): ReactNode {
  const bounds = useMemo(
    () =>
      frames[0].drawings.map((_, panel) =>
        boundsOf(frames.flatMap(({ drawings }) => drawings[panel].shapes)),
      ),
    [frames],
  );
  return (
    <div className={`stage${only ? ` only-${only}` : ''}`}>
      {frames[index].drawings.map((drawing, panel) => (
        <Picture key={drawing.key} drawing={drawing} bounds={bounds[panel]} step={index} />
      ))}
    </div>
  );
}
