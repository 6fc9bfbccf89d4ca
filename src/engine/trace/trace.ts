import type { Problem } from '../problem.ts';
import type { OutputEntry } from '../run/console.ts';
import type { Script } from './script.ts';

/** A primitive as itself, anything else by its index in `Trace.objects`. */
export type Stored = string | number | bigint | boolean | null | undefined | { ref: number };

export interface Snapshot {
  /** `variables` are a frame's. */
  kind: 'array' | 'map' | 'set' | 'object' | 'variables' | 'function' | 'opaque';
  name: string;
  /** Field names of an object. A map's keys alternate with its values. */
  keys?: string[];
  values: Stored[];
  /** The real size, which is larger than `values` when that was cut. */
  size: number;
}

/** A change since the last version: size, length, then pairs of a place and its new value. */
export type Patch = Stored[];
/** In place of a place: the value is the name of a new last field. */
export const NEW_FIELD = -1;
/** Less a place: the value is how many items were removed there. */
export const REMOVAL = -2;

export interface History {
  /** The step from which each version holds. */
  from: number[];
  versions: (Snapshot | Patch)[];
}

/** One stretch of a frame on the stack. A generator has one for each time it resumes. */
export interface Call {
  /** Empty for the top level of a file. */
  name: string;
  file: string;
  /** Where its function starts. */
  line: number;
  /** An arrow function with no braces. */
  isBrief: boolean;
  /** The names of its parameters, without `this`, and their values at the start. */
  parameters: string[];
  args: Stored[];
  result?: Stored;
  caller: number;
  /** Objects that hold its variables, then those of the frames that it closes over. */
  scopes: { name: string; object: number }[];
  depth: number;
  firstStep: number;
  /** The step at which it returned, threw or paused. */
  lastStep?: number;
}

/**
 * A step is what one frame did in one statement without a break, and holds the data as it was afterward.
 * `calling` is the part of a statement before a call, and `enter` the start of the function called.
 * `pause` ends at a `yield` or an `await`. The first step is `start`, and the last is `end`.
 */
export const STEP_KINDS = ['start', 'line', 'calling', 'enter', 'return', 'pause', 'throw', 'end'] as const;
export type StepKind = (typeof STEP_KINDS)[number];

/** In place of a probe, for the note of what was thrown. */
export const THROWN = -1;

/** A whole run. Everything is stored by column, and objects only when they change. */
export interface Trace {
  steps: {
    kind: number[];
    call: number[];
    /** In the script of the call's file. */
    statement: number[];
    /** The step that did the part before, if this one carries on after a call, or else -1. */
    earlier: number[];
    /** How many entries of the output, the notes and the touches there were by the end of the step. */
    printed: number[];
    noted: number[];
    touched: number[];
  };
  /** The values that kept probes reported. */
  notes: { probe: number[]; value: Stored[] };
  /** Every reach into an object or a text. See `Access`. */
  touches: { probe: number[]; target: Stored[]; key: Stored[]; value: Stored[] };
  calls: Call[];
  objects: History[];
  scripts: Record<string, Script>;
  output: OutputEntry[];
  problem?: Problem;
}
