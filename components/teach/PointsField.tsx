import { useState, type ReactNode } from 'react';
import { MOST_POINTS } from '../../src/classroom/assignment.ts';

/** Keeps half-typed text to itself, and reports only points that are valid. */
export function PointsField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange(points: number): void;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="points"
      type="number"
      aria-label={label}
      title={`From 0 to ${MOST_POINTS}`}
      min={0}
      max={MOST_POINTS}
      step="any"
      required
      value={typed ?? value}
      onBlur={() => setTyped(undefined)}
      onChange={({ target }) => {
        setTyped(target.value);
        if (target.validity.valid) onChange(target.valueAsNumber);
      }}
    />
  );
}
