import type { Place } from '../problem.ts';
import type { Growth } from './growth.ts';
import type { Series } from './series.ts';

/** What the reader asks Measure for. */
export interface Request {
  /** A subject of the file's plan. */
  name: string;
  /** Of a structure, the one operation to measure. Without it, all are. */
  operation?: string;
  /** Search, although the file exports `input(n)`. */
  ignoresInput?: boolean;
  /** By argument, one of its `readings` in the place of what Measure took it for. */
  readings?: Record<string, string>;
  /** By a choice's key, the option to hold it to. The others are searched. */
  pins?: Record<string, string>;
}

/** One thing that the search varies, such as the order of an array's items. */
export interface Choice {
  key: string;
  /** The argument or field that it makes. Empty in an exercise's input. */
  about: string;
  options: string[];
  chosen: string;
}

/** How an argument is made. */
export interface Argument {
  name: string;
  /** Such as "a sorted array of numbers". */
  reading: string;
  /** Where that comes from. */
  basis: 'call' | 'type' | 'trial' | 'reader';
  /** What else the reader can have it made as. */
  readings: string[];
}

export interface LineCost extends Place {
  /** Of the steps at the largest size, from 0 to 1. */
  share: number;
  growth?: Growth;
  isCulprit: boolean;
}

/** One kind of input, counted at growing sizes. */
export interface Case {
  /** Such as "reversed numbers", or "prices = all equal; budget = the size n". */
  input: string;
  series: Series;
  /** A call on a small input of this kind, on one line. */
  sample: string;
  /** Statements that make that call, for Step through. */
  replay?: string;
}

/** What was found for one function, or one operation of a structure. */
export interface Finding {
  /** `twoSum`, or `MinStack.push`. */
  name: string;
  /** Set for an operation of a structure. */
  operation?: string;
  /** Said in the place of a class: the inputs all threw, or never reached part of the code. */
  doubt?: string;
  /** The costliest in time. Absent only with a `doubt`. */
  worst?: Case;
  /** The class of extra space on the input that needs the most, with that input if it is another. */
  space?: { growth?: Growth; case?: Case };
  /** Only where the class differs from the worst. */
  typical?: Case;
  best?: Case;
  /** Set where the worst case's class is an average over many calls, and one call can cost this much. */
  singleCall?: Growth;
  /** Such as `O(prices × budget)`. */
  bound?: string;
  /** A sentence that names the costliest line. Code in it is between backticks. */
  culprit?: string;
  lines: LineCost[];
  /** Further sentences: inputs that were left out, what n stands for. Code is between backticks. */
  notes: string[];
  arguments: Argument[];
  /** As the worst case made them. */
  choices: Choice[];
  /** How many kinds of input were tried. */
  tried: number;
}

/** The answer to one request. */
export interface Report {
  /** One for a function. For a structure, one for each operation, with the file's main one first. */
  findings: Finding[];
}
