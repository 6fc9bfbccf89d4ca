import type { Recording } from '../recording.ts';
import { Tour } from '../tour.ts';

/** Where the reader is. It is kept as a step of the trace, which holds when the tour changes. */
export interface Position {
  tour: Tour;
  step: number;
  /** The steps for which calls were opened. */
  opened: number[];
  /** A step to go to as soon as it is recorded. */
  wanted?: number;
}

const lastStepOf = ({ trace }: Recording): number => trace.steps.kind.length - 1;

export function movedTo({ tour, opened }: Position, step: number): Position {
  const revealing = tour.revealing(step);
  return { tour: revealing, step, opened: revealing === tour ? opened : [...opened, step] };
}

/** The same place in a recording that may have grown. */
export function carriedOver(from: Omit<Position, 'tour'>, recording: Recording): Position {
  const last = lastStepOf(recording);
  const opened = from.opened.filter((step) => step <= last);
  const tour = opened.reduce((each, step) => each.revealing(step), new Tour(recording));
  const position = { ...from, tour, opened, step: Math.min(from.step, last) };
  if (from.wanted === undefined || (from.wanted > last && !recording.isComplete)) return position;
  return movedTo(position, Math.min(from.wanted, last));
}

export const startOf = (recording: Recording, startAt = 0): Position =>
  carriedOver({ step: 0, opened: [], wanted: startAt }, recording);
