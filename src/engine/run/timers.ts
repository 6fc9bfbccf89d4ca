const native = {
  setTimeout: globalThis.setTimeout.bind(globalThis),
  clearTimeout: globalThis.clearTimeout.bind(globalThis),
};
type Handle = ReturnType<typeof native.setTimeout>;

export const { setTimeout: later } = native;

/** The program's timers, tracked so that a run lasts until they are done. */
export class Timers {
  readonly #pending = new Map<number, { handle: Handle; origin: Error }>();
  readonly #fire: (callback: () => void) => void;
  #nextId = 1;
  #ticks: (() => void)[] = [];

  /** `fire` runs each callback, and hears of each cancellation. */
  constructor(fire: (callback: () => void) => void) {
    this.#fire = fire;
  }

  /** An error whose stack holds the place where a waiting timer was set. */
  get waiting(): Error | undefined {
    return this.#pending.values().next().value?.origin;
  }

  globals(): Record<string, unknown> {
    const clear = (id: number): void => {
      native.clearTimeout(this.#pending.get(id)?.handle);
      if (this.#pending.delete(id)) this.#fire(() => {});
    };
    return {
      setTimeout: (callback: unknown, delay?: number, ...args: unknown[]) =>
        this.#set(callback, delay, args, false),
      setInterval: (callback: unknown, delay?: number, ...args: unknown[]) =>
        this.#set(callback, delay, args, true),
      setImmediate: (callback: unknown, ...args: unknown[]) => this.#set(callback, 0, args, false),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
    };
  }

  /** As `process.nextTick`: after the top level or the timer that is running, and before its promises. */
  nextTick(callback: () => void): void {
    if (this.#ticks.length === 0) this.runTicksSoon();
    this.#ticks[this.#ticks.length] = callback;
  }

  /** Ahead of every promise that is yet to be made. */
  runTicksSoon(): void {
    void Promise.resolve().then(() => {
      while (this.#ticks.length > 0) {
        const due = this.#ticks;
        this.#ticks = [];
        for (const callback of due) this.#fire(callback);
      }
    });
  }

  #set(callback: unknown, delay: number | undefined, args: unknown[], repeats: boolean): number {
    if (typeof callback !== 'function') throw new TypeError('A timer needs a function to call.');
    const id = this.#nextId++;
    const origin = new Error();
    const schedule = (): void => {
      const handle = native.setTimeout(() => {
        if (repeats) schedule();
        else this.#pending.delete(id);
        this.runTicksSoon();
        this.#fire(() => callback(...args));
      }, delay);
      this.#pending.set(id, { handle, origin });
    };
    schedule();
    return id;
  }
}
