import type { ReactNode } from 'react';
import type { FigureFrame } from '../../src/figures/play.ts';
import { Stage } from './Stage.tsx';

/** For print. They are in the HTML, because a figure never scrolled to has no script. */
export function KeyFrames({ frames }: { frames: FigureFrame[] }): ReactNode {
  const last = frames.length - 1;
  return [...new Set([0, Math.floor(last / 2), last])].map((index) => (
    <div key={index} className="key-frame print-only">
      <Stage frames={[frames[index]]} index={0} />
      <p className="caption">{`Frame ${index + 1}/${frames.length}. ${frames[index].caption}`}</p>
    </div>
  ));
}
