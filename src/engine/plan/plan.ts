import type { Literal, Shape } from '../inputs/shape.ts';

export interface Parameter {
  /** A destructured one is called `argument 1`, `argument 2` and so on. */
  name: string;
  /** From its type, its JSDoc, its default or its pattern. */
  shape: Shape;
  /** Marked with `?`, or it has a default. */
  isOptional?: boolean;
  /** `...items`, whose shape is that of the whole array. */
  isRest?: boolean;
  /** The source of the function that a top-level call passes here, if one does. */
  callback?: string;
}

/** A function, or a method that can be called like one. */
export interface Routine {
  /** As the reader picks it: `twoSum`, `Solution.total`. */
  name: string;
  /** Evaluated at the end of the entry file, this is what to call: `twoSum`, `new Solution().total`. */
  callee: string;
  parameters: Parameter[];
}

/** A class that keeps state between calls, or a constructor function with methods on its prototype. */
export interface Structure {
  name: string;
  /** The constructor's. */
  parameters: Parameter[];
  /** Its public methods and getters, inherited ones too, in source order. */
  operations: Operation[];
}

export interface Operation {
  name: string;
  parameters: Parameter[];
  isGetter?: boolean;
}

/** What can be measured in a file, as far as its text shows. */
export interface Plan {
  /** What the file is about comes first. `input` is left out. */
  subjects: (Routine | Structure)[];
  /** Structures that can be an argument, whether or not they are subjects. */
  structures: Structure[];
  /** Whether the file exports `input(n)`. */
  hasInput: boolean;
  /** The numbers and strings that the code compares with or looks up, the most used first. */
  literals: Literal[];
  /** Hoisted declarations that the file or a `callee` needs, to be put after the reader's text in a replay. */
  prelude: string;
}

/** The entry file's export through which the worker reaches its subjects and classes. */
export const HANDLES = 'measured$';

export interface Handles {
  /** By subject's name: a function that calls a routine with its arguments, or a structure's class. */
  subjects: Record<string, () => unknown>;
  /** Every class and constructor function that the entry file can name. */
  classes: Record<string, () => unknown>;
}

export const isStructure = (subject: Routine | Structure): subject is Structure => 'operations' in subject;
