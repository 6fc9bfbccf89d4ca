import { WIDE } from '../drawing/shapes.ts';
import type { Variables } from '../engine/runtime/frame.ts';
import { copyOf } from '../engine/values/copy.ts';
import { play, type Figure, type FigureFrame } from './play.ts';
import { evaluate } from './scope.ts';

export interface Watched {
  input: Variables;
  frames: FigureFrame[];
  /** The counters at the end of the run. */
  counts: Record<string, number>;
  /** An expression's value in each frame, undefined where it is out of scope. Throws if it works in none. */
  watch(expression: string): unknown[];
  /** Its value in the last frame where it has one. */
  last(expression: string): unknown;
}

/** Plays a figure for its results, with `changes` to its input. */
export function watched(figure: Figure, changes: Variables = {}): Watched {
  const unknown = Object.keys(changes).find((name) => !Object.hasOwn(figure.input, name));
  if (unknown) throw new Error(`The figure has no input named "${unknown}".`);
  const input = { ...figure.input, ...changes };
  const watch = (expression: string): unknown[] => {
    const values: unknown[] = [];
    const errors: unknown[] = [];
    const onFrame = (variables: Variables): void => {
      try {
        values.push(copyOf(evaluate(expression, variables)));
      } catch (error) {
        errors.push(error);
        values.push(undefined);
      }
    };
    play(figure, { width: WIDE, input, onFrame });
    if (errors.length === values.length)
      throw new Error(`"${expression}" works in no frame: ${String(errors[0])}`);
    return values;
  };
  let counts = {};
  const frames = play(figure, { width: WIDE, input, onEnd: (counters) => (counts = counters) });
  return {
    input: copyOf(input),
    frames,
    counts,
    watch,
    last: (expression) => watch(expression).findLast((value) => value !== undefined),
  };
}
