import type { Script } from '../trace/script.ts';
import type { Capture, Frame } from './frame.ts';
import { Hooks } from './hooks.ts';
import type { Monitor } from './monitor.ts';

type Report = (frame: Frame, value?: unknown, aside?: unknown) => unknown;

/** What `trace` mode adds to the hooks. Ids are those of the module's script. */
export class ProbeHooks extends Hooks {
  /** One function for each probe, so that an error that quotes the code says which probe it was. */
  readonly probes: Report[] = [];
  readonly #monitor: Monitor;
  readonly #script: Script;

  constructor(monitor: Monitor, file: string, script: Script) {
    super(monitor, file);
    this.#monitor = monitor;
    this.#script = script;
    for (let id = 0; id < script.probes.length; id++) {
      this.probes[id] = script.probes[id].isAside
        ? (frame, value, aside) => (monitor.probed(frame, id, aside), value)
        : (frame, value) => (monitor.probed(frame, id, value), value);
    }
  }

  entered(frame: Frame, statement: number): void {
    this.#monitor.began(frame, statement, frame.variables, 'function');
  }

  step(frame: Frame, statement: number, variables: Capture): void {
    this.#monitor.began(frame, statement, variables, 'statement');
  }

  test(frame: Frame, statement: number, variables: Capture): void {
    this.#monitor.began(frame, statement, variables, 'test');
  }

  /** A turn of `for…of` is over, and the next item is about to be fetched. */
  rewind(frame: Frame, statement: number): void {
    this.#monitor.began(frame, statement, frame.variables, 'rewind');
  }

  pausing<T>(frame: Frame, value?: T): T | undefined {
    this.#monitor.pausing(frame);
    return value;
  }

  /** For a write where there can be no probe: in a parameter's default, a class's field or a loop's target. */
  changing<T>(target: T): T {
    this.#monitor.changing(target);
    return target;
  }

  caught(frame: Frame, thrown: unknown): unknown {
    if (thrown instanceof TypeError) thrown.message = withProbesSpelled(String(thrown.message), this.#script);
    this.#monitor.threw(frame, thrown);
    return thrown;
  }
}

const QUOTED_PROBE = /__swAt\[(\d+)\](?:\(\.\.\.\)| is not a function or its return value)?/g;

/** Engines quote code in their errors. This puts back what the reader wrote. */
export function withProbesSpelled(message: string, { probes }: Script): string {
  return message.replace(QUOTED_PROBE, (quote, id: string) => probes[Number(id)]?.text ?? quote);
}
