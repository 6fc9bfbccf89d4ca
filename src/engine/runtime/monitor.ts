import { LIMITS } from '../limits.ts';
import { ProblemError, type Place, type Problem } from '../problem.ts';
import type { Site } from '../program.ts';
import type { Capture, Frame } from './frame.ts';

/** What a traced frame starts on. A `test` is a loop's, and a `rewind` ends a turn of `for…of`. */
export type Beginning = 'function' | 'statement' | 'test' | 'rewind';

/**
 * Hears what an instrumented program does and can stop it. This base keeps the
 * memory limit; running, tracing, measuring and figures each extend it.
 */
export class Monitor {
  top: Frame | undefined;
  stoppedBy: Problem | undefined;
  /** Where the last `throw` was, for thrown values that have no stack. */
  lastThrow: (Place & { value: unknown }) | undefined;
  /** Whether uses of built-ins are the program's, for monitors that watch them. */
  listening = false;
  /** Where set, problems are placed in this file, since the reader can open no other. */
  ownFile: string | undefined;
  /** The site that steps are being spent at, in `count` mode. */
  site = 0;
  protected allocatedCells = 0;

  /** For the engine's own use of built-ins, which must not count as the program's. */
  quietly<T>(work: () => T): T {
    const { listening } = this;
    this.listening = false;
    try {
      return work();
    } finally {
      this.listening = listening;
    }
  }

  stop(problem: Problem): never {
    this.stoppedBy ??= problem;
    // Not the error's own object: a program may get hold of that one.
    throw new ProblemError({ ...this.stoppedBy });
  }

  place(): Partial<Place> {
    return this.top ? { file: this.top.file, line: this.top.line } : {};
  }

  allocated(cells: number, file: string, line: number): void {
    this.allocatedCells += cells;
    if (this.allocatedCells <= LIMITS.allocatedCells) return;
    const millions = LIMITS.allocatedCells / 1e6;
    this.stop({
      kind: 'memory',
      message: `Stopped: the program asked for too much memory, over ${millions} million cells. Is something growing without end?`,
      file,
      line,
    });
  }

  /** The number of a module's first site, where all modules' sites are numbered in one sequence. */
  numberSites(_file: string, _sites: Site[]): number {
    return 0;
  }

  /** The program is about to call or loop at this site. */
  reached(_site: number): void {}
  /** Work that is neither a call nor a built-in's, and the cells that it made. */
  worked(_site: number, _steps: number, _cells: number): void {}
  /** One step at the current site. */
  ticked(): void {}
  usedBigIntLiteral(): void {}
  /** Every 1,024th turn of a loop, in `run` mode only. */
  looping(_file: string, _line: number, _turns: number): void {}
  moduleStarted(_frame: Frame): void {}
  /** A frame went on the stack: a call, or a return from `yield` or `await`. */
  activated(_frame: Frame): void {}
  called(_frame: Frame): void {}
  turned(_frame: Frame): void {}
  /** `moment` is a statement's id before it runs, and `~id` after. */
  marked(_frame: Frame, _moment: number): void {}
  leaving(_frame: Frame): void {}
  /** This and the rest are heard in `trace` mode only. */
  began(_frame: Frame, _statement: number, _variables: Capture, _what: Beginning): void {}
  probed(_frame: Frame, _probe: number, _value: unknown): void {}
  changing(_target: unknown): void {}
  pausing(_frame: Frame): void {}
  threw(_frame: Frame, _thrown: unknown): void {}
}
