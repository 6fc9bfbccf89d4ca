import type { Monitor } from './monitor.ts';

export type Variables = Record<string, unknown>;
/** Reads the variables in scope. It is made by the instrumented code. */
export type Capture = () => Variables;

/** One call of a watched function, or the top level of a module. */
export class Frame {
  readonly monitor: Monitor;
  readonly name: string;
  readonly file: string;
  /** The frame whose variables this one closes over. */
  readonly outer: Frame | undefined;
  line: number;
  variables: Capture;
  caller: Frame | undefined;
  depth = 0;
  /** Where the caller is waiting, in `count` mode. */
  calledFrom = 0;
  result: unknown;
  threw = false;
  #running = false;

  constructor(
    monitor: Monitor,
    name: string,
    file: string,
    line: number,
    outer: Frame | undefined,
    variables: Capture,
  ) {
    this.monitor = monitor;
    this.name = name;
    this.file = file;
    this.line = line;
    this.outer = outer;
    this.variables = variables;
  }

  /** Puts the frame on top, under a new caller if it was paused. */
  activate(): void {
    const { monitor } = this;
    const resumes = !this.#running;
    if (resumes) {
      this.#running = true;
      this.caller = monitor.top;
      this.calledFrom = monitor.site;
      this.depth = (monitor.top?.depth ?? 0) + 1;
    }
    monitor.top = this;
    if (resumes) monitor.activated(this);
  }

  keep(variables: Capture): void {
    this.variables = variables;
    this.activate();
  }

  turn(line: number, variables: Capture): void {
    this.line = line;
    this.keep(variables);
    this.monitor.turned(this);
  }

  mark(moment: number, variables: Capture): void {
    this.keep(variables);
    this.monitor.marked(this, moment);
  }

  returns<T>(value: T): T {
    this.result = value;
    return value;
  }

  pause<T>(value?: T): T | undefined {
    if (this.#running) {
      this.monitor.top = this.caller;
      this.monitor.site = this.calledFrom;
    }
    this.#running = false;
    return value;
  }

  leave(): void {
    try {
      if (!this.monitor.stoppedBy && !this.threw) {
        this.activate();
        this.monitor.leaving(this);
      }
    } finally {
      this.pause();
    }
  }
}
