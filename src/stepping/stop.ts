import type { Stored } from '../engine/trace/trace.ts';

/** A step as the reader meets it. It stands for several of the trace's when calls are stepped over. */
export interface Stop {
  /** The step of the trace whose data is shown. */
  step: number;
  /** The step of the stop before, or -1. What differs from there has changed. */
  previous: number;
  /** The steps that its own frame took since then, in order. The last is `step`. */
  parts: number[];
}

/** Somewhere that holds a value: a variable in a frame's scope, a field, a cell, or an entry of a map or set. */
export interface Spot {
  /** In `Trace.objects`. */
  object: number;
  /** A name, an index or a stored key. Absent for the object as a whole. */
  key?: Stored;
  /** As code would spell it, such as `low` or `table[2][3]`. */
  name: string;
}
