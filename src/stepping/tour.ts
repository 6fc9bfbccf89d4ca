import { countUpTo, kindAt, stackAt } from '../engine/trace/replay.ts';
import type { Trace } from '../engine/trace/trace.ts';
import { pointOf } from './point.ts';
import type { Recording } from './recording.ts';
import type { Stop } from './stop.ts';

/** The stops that the reader walks, given which calls are stepped over. It never changes. */
export class Tour {
  readonly trace: Trace;
  readonly #recording: Recording;
  readonly #opened: ReadonlySet<number>;
  readonly #isShown: boolean[] = [];
  /** The step of each stop. */
  readonly #steps: number[] = [];

  /** `opened` are the calls that the reader has stepped into. */
  constructor(recording: Recording, opened: ReadonlySet<number> = new Set()) {
    const { trace } = recording;
    const { steps, calls } = trace;
    [this.trace, this.#recording, this.#opened] = [trace, recording, opened];
    const isPoint = pointOf(recording);
    calls.forEach((call, id) => {
      this.#isShown[id] = opened.has(id) || isPoint(call, call.caller < 0 || this.#isShown[call.caller]);
    });
    // An error is seen where it happened, wherever that is.
    const last = steps.kind.length - 1;
    if (trace.problem?.kind === 'error') for (const id of stackAt(trace, last)) this.#isShown[id] = true;
    for (let step = 0; step <= last; step++) {
      if (step < last && !this.shows(step)) continue;
      // With nothing shown in between, the parts of a statement before and after a call are one stop.
      const before = this.#steps.at(-1) ?? -1;
      if (before > 0 && steps.earlier[step] === before && kindAt(trace, before) === 'calling')
        this.#steps.pop();
      this.#steps.push(step);
    }
  }

  get count(): number {
    return this.#steps.length;
  }

  stepAt(index: number): number {
    return this.#steps[index];
  }

  stopAt(index: number): Stop {
    const step = this.#steps[index];
    const previous = this.#steps[index - 1] ?? -1;
    const parts = [];
    for (let part = step; part > previous; part = this.trace.steps.earlier[part]) parts.push(part);
    return { step, previous, parts: parts.reverse() };
  }

  /** The stop that covers a step. */
  indexOf(step: number): number {
    return Math.min(countUpTo(this.#steps, step - 1), this.count - 1);
  }

  /** False for a step inside a call that is stepped over. */
  shows(step: number): boolean {
    return this.#isShown[this.trace.steps.call[step]];
  }

  /** A tour in which the step's own call is walked through. */
  revealing(step: number): Tour {
    if (step >= this.trace.steps.kind.length - 1 || this.shows(step)) return this;
    return new Tour(this.#recording, new Set([...this.#opened, ...stackAt(this.trace, step)]));
  }

  /** The first step of a call that the stop's statement made, if that call was stepped over. */
  stepInto(index: number): number | undefined {
    const { steps, calls } = this.trace;
    const first = this.stopAt(index).parts.find((part) => {
      const next = steps.call[part + 1];
      return (
        kindAt(this.trace, part) === 'calling' &&
        calls[next]?.caller === steps.call[part] &&
        !this.#isShown[next]
      );
    });
    return first === undefined ? undefined : first + 1;
  }
}
