import { LIMITS } from '../limits.ts';
import { isObject, registerPrivateFields, sizeOf } from '../values/fields.ts';
import { Frame, type Capture } from './frame.ts';
import type { Monitor } from './monitor.ts';

/** Smaller results cannot fill memory within the time limit. */
const BULK_CELLS = 32;
const PUSH_BATCH = 64;
// Kept from the start: checking an exercise removes the global.
const { Proxy } = globalThis;

/** What the instrumented code of one file calls, as `__sw`. */
export class Hooks {
  readonly #monitor: Monitor;
  readonly #file: string;
  readonly privateFields = registerPrivateFields;
  /** Inlined, this rare call halves the speed of a tight loop. V8 does not inline through a proxy. */
  readonly looping = new Proxy(
    (line: number, turns: number): void => this.#monitor.looping(this.#file, line, turns),
    {},
  );

  constructor(monitor: Monitor, file: string) {
    this.#monitor = monitor;
    this.#file = file;
  }

  enterModule(): Frame {
    const frame = new Frame(this.#monitor, '', this.#file, 1, undefined, () => ({}));
    frame.activate();
    this.#monitor.moduleStarted(frame);
    return frame;
  }

  enter(name: string, line: number, outer: Frame, variables: Capture): Frame {
    const frame = new Frame(this.#monitor, name, this.#file, line, outer, variables);
    frame.activate();
    this.#monitor.called(frame);
    return frame;
  }

  unlessStopped(): void {
    if (this.#monitor.stoppedBy) this.#monitor.stop(this.#monitor.stoppedBy);
  }

  thrown<T>(line: number, value: T): T {
    this.#monitor.lastThrow = { file: this.#file, line, value };
    return value;
  }

  made<T>(line: number, value: T): T {
    this.#allocate(line, typeof value === 'string' ? value.length / 4 : sizeOf(value));
    return value;
  }

  /** `length` is what `push` returned. */
  pushed<T>(line: number, length: T): T {
    if (typeof length !== 'number' || length % PUSH_BATCH !== 0) return length;
    // Beyond this, one pause for garbage collection can outlast the time limit.
    if (length > LIMITS.pushedItems) {
      const message = `Stopped: an array grew past ${LIMITS.pushedItems / 1e6} million items, which takes too much memory. Is it growing without end?`;
      this.#monitor.stop({ kind: 'memory', message, file: this.#file, line });
    }
    this.#allocate(line, PUSH_BATCH);
    return length;
  }

  reserve<T>(line: number, request: T): T {
    const cells = isObject(request)
      ? (Object.getOwnPropertyDescriptor(request, 'length')?.value ?? sizeOf(request))
      : request;
    // An invalid length is the constructor's error to throw.
    if (Number.isInteger(cells) && cells > 0 && cells < 2 ** 32) {
      this.copied(line, cells);
      this.#allocate(line, cells);
    }
    return request;
  }

  /** `text` is given inside an array literal, where engines quote the source. */
  spread<T>(line: number, value: T, text?: string): T {
    if (text && (value === null || value === undefined || !(Symbol.iterator in Object(value)))) {
      throw new TypeError(`${text} is not iterable`);
    }
    const cells = sizeOf(value);
    this.copied(line, cells);
    this.#allocate(line, cells);
    return value;
  }

  /** A spread, a rest pattern or a sized constructor handled this many cells. */
  protected copied(_line: number, _cells: number): void {}

  #allocate(line: number, cells: number): void {
    if (cells >= BULK_CELLS) this.#monitor.allocated(cells, this.#file, line);
  }
}
