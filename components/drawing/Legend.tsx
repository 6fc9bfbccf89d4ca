import type { ReactNode } from 'react';
import { TONE_NAMES, TONES, type Drawing, type Tone } from '../../src/drawing/shapes.ts';

/** Names the tones that these drawings use. */
export function Legend({
  drawings,
  names,
  always = [],
}: {
  drawings: Drawing[];
  names?: Partial<typeof TONE_NAMES>;
  /** Named whether or not they are used. */
  always?: readonly Tone[];
}): ReactNode {
  const used = new Set(
    drawings.flatMap(({ shapes }) =>
      shapes.map((shape) => shape.tone ?? (shape.kind === 'box' ? shape.wash : undefined)),
    ),
  );
  return (
    <span className="legend" aria-hidden="true">
      {TONES.filter((tone) => used.has(tone) || always.includes(tone)).map((tone) => (
        <span key={tone} data-tone={tone}>
          {names?.[tone] ?? TONE_NAMES[tone]}
        </span>
      ))}
    </span>
  );
}
