import { LIMITS } from '../limits.ts';
import type { Place } from '../problem.ts';
import { Monitor } from '../runtime/monitor.ts';

const { now } = Date;
const SLOW_CELLS = 10_000;
const ALLOCATION_MILLISECONDS = 500;
const FIRST_REPORT = 1024;
const STILL_TURNING_MILLISECONDS = 1500;

interface Loop extends Place {
  startedAt: number;
  seenAt: number;
}

/** Stops a plain run at the time limit and names the loop to blame. */
export class Deadline extends Monitor {
  readonly #endsAt: number;
  readonly #loops: Loop[] = [];

  constructor(milliseconds: number) {
    super();
    this.#endsAt = now() + milliseconds;
  }

  /** On a slow machine the time runs out first, in a loop that turns too rarely to report. */
  override allocated(cells: number, file: string, line: number): void {
    const isOverdue = cells >= SLOW_CELLS && now() > this.#endsAt - ALLOCATION_MILLISECONDS;
    if (isOverdue)
      this.stop({
        kind: 'memory',
        message:
          'Stopped: the program was still asking for more memory when its time ran out. Is something growing without end?',
        file,
        line,
      });
    super.allocated(cells, file, line);
  }

  override looping(file: string, line: number, turns: number): void {
    const time = now();
    let loop = this.#loops.find((each) => each.line === line && each.file === file);
    if (!loop) this.#loops.push((loop = { file, line, startedAt: time, seenAt: time }));
    if (turns === FIRST_REPORT) loop.startedAt = time;
    loop.seenAt = time;
    if (time < this.#endsAt && !this.stoppedBy) return;
    // Of nested loops, the one that has gone longest without ending.
    const [culprit] = this.#loops
      .filter(({ seenAt }) => time - seenAt < STILL_TURNING_MILLISECONDS)
      .sort((a, b) => a.startedAt - b.startedAt);
    this.stop({
      kind: 'time',
      message: `Stopped after ${LIMITS.runMilliseconds / 1000} seconds: a loop was still running. It may be an endless loop, so check that its condition can become false.`,
      file: culprit.file,
      line: culprit.line,
    });
  }
}
