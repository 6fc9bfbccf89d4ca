import { LIMITS } from '../limits.ts';
import type { Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import { explain } from '../runtime/explain.ts';
import { Loader } from '../runtime/loader.ts';
import type { Monitor } from '../runtime/monitor.ts';
import { createConsole, type OutputEntry, type Print } from './console.ts';
import { makeIteratorsPrintable } from './iterators.ts';
import { createProcess } from './process.ts';
import { later, Timers } from './timers.ts';

/** A grid is often written a cell at a time, so this many parts of a line count as one print. */
const PARTS_PER_PRINT = 10;

/** What a job needs from the worker it runs in. */
export interface Environment {
  print(entry: OutputEntry): void;
  /** Registers a listener for uncaught errors and rejected promises. */
  onUncaught(listener: (thrown: unknown) => void): void;
}

/** Runs a program until nothing is pending. Resolves to what went wrong, if anything. */
export function execute(
  program: Program,
  monitor: Monitor,
  environment: Environment,
  milliseconds: number = LIMITS.runMilliseconds,
): Promise<Problem | undefined> {
  return new Promise((resolve) => {
    let loaded = false;
    let activity = 0;
    const end = (problem: Problem | undefined): void => {
      resolve(problem);
      monitor.stoppedBy ??= problem ?? { kind: 'stopped', message: 'The run is over.' };
    };
    const fail = (thrown: unknown): void => end(explain(thrown, monitor));
    // Two turns of the event loop: a rejection is reported a turn late.
    const endIfIdle = (): void => {
      const seen = ++activity;
      const check = (): void => {
        if (monitor.stoppedBy) end(monitor.stoppedBy);
        else if (seen === activity && !timers.waiting && loaded) end(undefined);
      };
      later(() => later(check));
    };
    const timers = new Timers((callback) => {
      try {
        if (!monitor.stoppedBy) callback();
      } catch (thrown) {
        fail(thrown);
      }
      endIfIdle();
    });
    const exit = (code: number): never => {
      const message = `The program ended itself with process.exit(${code}), which reports a failure.`;
      end(code === 0 ? undefined : { ...explain(new Error(), monitor), kind: 'error', message });
      return monitor.stop({ kind: 'stopped', message });
    };
    later(() => end(overtime(timers, monitor)), milliseconds);
    environment.onUncaught(fail);
    const print = limitedPrinter(monitor, environment);
    Object.assign(globalThis, timers.globals(), {
      console: createConsole(print),
      process: createProcess({
        entry: program.entry,
        print,
        exit,
        nextTick: (callback) => timers.nextTick(callback),
      }),
    });
    makeIteratorsPrintable(
      new Set(Object.values(program.modules).flatMap(({ names }) => names?.iterators ?? [])),
    );
    timers.runTicksSoon();
    new Loader(program, monitor).load().then(() => {
      loaded = true;
      endIfIdle();
    }, fail);
  });
}

function overtime({ waiting }: Timers, monitor: Monitor): Problem {
  const seconds = LIMITS.runMilliseconds / 1000;
  if (!waiting) {
    return {
      kind: 'time',
      message: `Stopped after ${seconds} seconds: the program awaits a promise that never settles.`,
    };
  }
  return {
    ...explain(waiting, monitor),
    kind: 'time',
    message: `Stopped after ${seconds} seconds: a timer was still waiting. Does an interval or a chain of timers never end?`,
  };
}

export function tooMuchOutput(monitor: Monitor): Problem {
  return {
    ...explain(new Error(), monitor),
    kind: 'output',
    message: 'Stopped: the program printed too much output. Is console.log inside a loop that never ends?',
  };
}

function limitedPrinter(monitor: Monitor, { print }: Environment): Print {
  let entries = 0;
  let room: number = LIMITS.outputCharacters;
  return (level, format, isOpen) => {
    if (monitor.stoppedBy) monitor.stop(monitor.stoppedBy);
    entries += isOpen ? 1 / PARTS_PER_PRINT : 1;
    if (entries > LIMITS.outputEntries) monitor.stop(tooMuchOutput(monitor));
    const text = format();
    print({ level, text: text.slice(0, room), ...(isOpen && { isOpen }) });
    room -= text.length;
    if (room < 0) monitor.stop(tooMuchOutput(monitor));
  };
}
