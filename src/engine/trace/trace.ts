import type { Problem } from '../problem.ts';
import type { OutputEntry } from '../run/console.ts';

/** A primitive as itself, anything else by its index in `Trace.objects`. */
export type Stored = string | number | bigint | boolean | null | undefined | { ref: number };

export interface Snapshot {
  kind: 'array' | 'map' | 'set' | 'object' | 'function' | 'opaque';
  name: string;
  /** Field names of an object. A map's keys alternate with its values. */
  keys?: string[];
  values: Stored[];
  /** The real size, which is larger than `values` when that was cut. */
  size: number;
}

/** A change since the last version: size, length, then index and value pairs. */
export type Patch = Stored[];

export interface History {
  /** The step from which each version holds. */
  from: number[];
  versions: (Snapshot | Patch)[];
}

/** One stretch of a frame on the stack. */
export interface Call {
  /** Empty for the top level of a file. */
  name: string;
  file: string;
  /** The arguments and the result, as they looked at the time. */
  args: string;
  result?: string;
  caller: number;
  /** Objects that hold its variables, then those of the frames it closes over. */
  scopes: { name: string; object: number }[];
  depth: number;
  firstStep: number;
  returnStep?: number;
}

export type StepKind = 'line' | 'call' | 'return' | 'end';
export const STEP_KINDS: StepKind[] = ['line', 'call', 'return', 'end'];

/** A whole run. Steps are stored by column, and objects only when they change. */
export interface Trace {
  steps: { kind: number[]; call: number[]; line: number[]; printed: number[] };
  calls: Call[];
  objects: History[];
  output: OutputEntry[];
  problem?: Problem;
}
