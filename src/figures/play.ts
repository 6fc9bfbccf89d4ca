import { withChanges } from '../drawing/changes.ts';
import { describeShapes } from '../drawing/describe.ts';
import { TONES, type Drawing, type Tone } from '../drawing/shapes.ts';
import { LIMITS } from '../engine/limits.ts';
import type { Program } from '../engine/program.ts';
import { Random } from '../engine/random.ts';
import type { Frame, Variables } from '../engine/runtime/frame.ts';
import { Loader } from '../engine/runtime/loader.ts';
import { Monitor } from '../engine/runtime/monitor.ts';
import { copyOf } from '../engine/values/copy.ts';
import { CallLog } from './call-log.ts';
import { fillIn } from './caption.ts';
import { drawPanel, kindOf, OUT_OF_SCOPE, titleOf, type Read } from './panel.ts';
import { evaluate, variablesOf } from './scope.ts';
import { shotOf, type Shot } from './shot.ts';
import type { FigureSpec, MomentSpec } from './spec.ts';

export interface Moment extends MomentSpec {
  /** The event in the running program that brings this moment. */
  trigger: string;
  /** The source line that it is at. */
  code?: string;
}

export interface Figure extends FigureSpec {
  program: Program;
  moments: Moment[];
}

export interface FigureFrame {
  caption: string;
  code?: string;
  counters: Record<string, number>;
  drawings: Drawing[];
}

export interface PlayOptions {
  /** The room for the pictures, in pixels. */
  width: number;
  input?: Variables;
  /** Called at each frame, to read more from the program. */
  onFrame?: (variables: Variables) => void;
  /** Called for each expression that a picture tries, with its error if it failed. */
  onRead?: (expression: string, error?: unknown) => void;
  /** Called with the final counts, which may have grown since the last frame. */
  onEnd?: (counters: Record<string, number>) => void;
}

/** Runs a figure's code and draws each of its moments. Throws what the code throws. */
export function play(figure: Figure, options: PlayOptions): FigureFrame[] {
  // A call tree is laid out for the whole run, so that it holds still as it fills in.
  const hasCallTree = figure.show.some(({ calls, as }) => calls && as !== 'stack');
  const rehearsal = hasCallTree
    ? new Director(figure, { width: options.width, input: options.input })
    : undefined;
  if (rehearsal) runSeeded(rehearsal);
  return runSeeded(new Director(figure, options, rehearsal));
}

function runSeeded(director: Director): FigureFrame[] {
  const { random } = Math;
  const seeded = new Random(7);
  Math.random = () => seeded.next();
  try {
    return director.run();
  } finally {
    Math.random = random;
  }
}

class Director extends Monitor {
  readonly #figure: Figure;
  readonly #options: PlayOptions;
  readonly #frames: FigureFrame[] = [];
  readonly #counters: Record<string, number> = {};
  readonly #callLogs = new Map<number, CallLog>();
  readonly #ids = new Map<object, number>();
  /** A panel keeps its last value while its expression is out of scope. */
  readonly #lastValues: unknown[] = [];
  #imports: Variables = {};
  /** The variables of the outermost call as it returned, for the last frame. */
  #lingering: Variables = {};
  #isFilming = false;
  #steps = 0;

  constructor(figure: Figure, options: PlayOptions, rehearsal?: Director) {
    super();
    this.#figure = figure;
    this.#options = options;
    for (const name of figure.moments.flatMap(({ count = [] }) => count)) this.#counters[name] = 0;
    figure.show.forEach(
      (panel, index) =>
        panel.calls &&
        this.#callLogs.set(index, new CallLog(panel, rehearsal && rehearsal.#callLogs.get(index))),
    );
  }

  run(): FigureFrame[] {
    const { imports, prepare } = new Loader(this.#figure.program, this).loadNow();
    this.#imports = imports as Variables;
    const input = copyOf(this.#options.input ?? this.#figure.input);
    for (const [message, test] of Object.entries(this.#figure.require)) {
      if (!evaluate(test, { ...this.#imports, ...input })) throw new Error(message);
    }
    const args = Object.keys(this.#figure.input).map((name) => input[name]);
    (prepare as (...args: unknown[]) => () => unknown)(...args)();
    this.#options.onEnd?.(this.#counters);
    return this.#frames;
  }

  override called(frame: Frame): void {
    this.turned();
    if (this.#isFigure(frame)) {
      this.#isFilming = true;
      this.#film(shotOf(this.#figure.start), frame);
    } else if (this.#isFilming) {
      for (const log of this.#callLogs.values()) log.called(frame);
      this.#fire(`enter ${frame.name}`, frame);
    }
  }

  override turned(): void {
    if (++this.#steps > LIMITS.figureSteps) this.#tooLong();
  }

  override marked(frame: Frame, moment: number): void {
    if (this.#isFilming) this.#fire(`${frame.file} ${moment}`, frame);
  }

  override leaving(frame: Frame): void {
    if (!this.#isFilming) return;
    const { result } = frame;
    if (this.#isFigure(frame)) {
      if (this.#figure.end) this.#film(shotOf(this.#figure.end), frame, { result }, this.#lingering);
      return;
    }
    for (const log of this.#callLogs.values()) log.leaving(frame);
    this.#fire(`leave ${frame.name}`, frame, { result });
    if (frame.depth === 2) this.#lingering = frame.variables();
  }

  #isFigure(frame: Frame): boolean {
    return frame.name === 'figure' && frame.file === this.#figure.program.entry;
  }

  #tooLong(): never {
    this.stop({ kind: 'steps', message: 'That input takes too many steps to draw. Try a smaller one.' });
  }

  #variables(frame: Frame, extra?: Variables): Variables {
    return { ...this.#imports, counts: this.#counters, ...variablesOf(frame), ...extra };
  }

  /** An expression may call the book's own functions, which must not be filmed. */
  #offCamera(work: () => void): void {
    const { top } = this;
    this.#isFilming = false;
    try {
      work();
    } finally {
      this.#isFilming = true;
      this.top = top;
    }
  }

  #fire(trigger: string, frame: Frame, extra?: Variables): void {
    for (const moment of this.#figure.moments) {
      if (moment.trigger !== trigger) continue;
      let applies = true;
      const { when, count = [], say } = moment;
      if (when) this.#offCamera(() => (applies = Boolean(evaluate(when, this.#variables(frame, extra)))));
      if (!applies) continue;
      for (const name of [count].flat()) this.#counters[name]++;
      if (say !== undefined) this.#film({ ...moment, say }, frame, extra);
    }
  }

  #film(moment: Shot & Partial<Moment>, frame: Frame, extra?: Variables, lingering?: Variables): void {
    if (this.#frames.length >= LIMITS.figureFrames) this.#tooLong();
    const live = this.#variables(frame, extra);
    const variables = { ...lingering, ...live };
    this.#offCamera(() => {
      const previous = this.#frames.at(-1)?.drawings;
      const drawings = this.#figure.show.map(({ marksChanges = true }, index) => {
        const drawing = this.#draw(index, moment, frame, variables, live);
        return marksChanges ? withChanges(drawing, previous?.[index]) : drawing;
      });
      this.#frames.push({
        caption: fillIn(moment.say, variables),
        code: moment.code,
        counters: { ...this.#counters },
        drawings,
      });
      this.#options.onFrame?.(variables);
    });
  }

  #draw(
    index: number,
    moment: Partial<Moment>,
    frame: Frame,
    variables: Variables,
    live: Variables,
  ): Drawing {
    const panel = this.#figure.show[index];
    const title = titleOf(panel);
    const { width } = this.#options;
    const idOf = (value: object): number =>
      this.#ids.get(value) ?? this.#ids.set(value, this.#ids.size).size - 1;
    const read = this.#reader(variables);
    const source = panel[kindOf(panel)];
    const log = this.#callLogs.get(index);
    const value = log
      ? log.draw(frame, { width, idOf, marks: new Map(), pointers: [] })
      : typeof source === 'string'
        ? read(source)
        : null;
    if (value !== OUT_OF_SCOPE) this.#lastValues[index] = value;
    const momentMarks = TONES.flatMap((tone): [Tone, unknown][] => {
      const given = moment[tone];
      const expression = typeof given === 'object' ? given[title] : index === 0 ? given : undefined;
      return expression === undefined ? [] : [[tone, evaluate(expression, variables)]];
    });
    const context = { width, idOf, read, readLive: this.#reader(live), momentMarks: momentMarks.reverse() };
    const shapes = index in this.#lastValues ? drawPanel(panel, this.#lastValues[index], context) : [];
    return { key: String(index), title, description: describeShapes(title, shapes), shapes };
  }

  #reader(variables: Variables): Read {
    return (expression, extra) => {
      try {
        const value = evaluate(expression, extra ? { ...variables, ...extra } : variables);
        this.#options.onRead?.(expression);
        return value;
      } catch (error) {
        this.#options.onRead?.(expression, error);
        return OUT_OF_SCOPE;
      }
    };
  }
}
