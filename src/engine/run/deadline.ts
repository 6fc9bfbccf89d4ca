import { LIMITS } from '../limits.ts';
import type { Place } from '../problem.ts';
import { Monitor } from '../runtime/monitor.ts';

const { now } = Date;
const FIRST_REPORT = 1024;
const STILL_TURNING_MILLISECONDS = 1500;

interface Loop extends Place {
  startedAt: number;
  seenAt: number;
}

/** Stops a plain run at the time limit and names the loop to blame. */
export class Deadline extends Monitor {
  readonly #endsAt = now() + LIMITS.runMilliseconds;
  readonly #loops: Loop[] = [];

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
