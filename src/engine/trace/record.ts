import { LIMITS } from '../limits.ts';
import type { Program } from '../program.ts';
import { Random } from '../random.ts';
import { execute, type Environment } from '../run/execute.ts';
import { watchBuiltIns, type BuiltInListener } from '../runtime/built-ins.ts';
import type { Frame } from '../runtime/frame.ts';
import { Monitor } from '../runtime/monitor.ts';
import { preview } from '../values/preview.ts';
import { HeapRecorder } from './heap-recorder.ts';
import { STEP_KINDS, type StepKind, type Trace } from './trace.ts';

const ARGUMENT_ROOM = 24;
const CLOCK_INTERVAL = 64;
const { now } = Date;

/** Runs a program compiled in `trace` mode and records every step. */
export async function record(program: Program, environment: Environment): Promise<Trace> {
  const tracer = new Tracer(program.entry);
  const random = new Random(1);
  Math.random = () => random.next();
  watchBuiltIns(tracer);
  const { trace } = tracer;
  trace.problem = await execute(program, tracer, {
    ...environment,
    print: (entry) => void trace.output.push(entry),
  });
  tracer.finish();
  return trace;
}

class Tracer extends Monitor implements BuiltInListener {
  override listening = true;
  readonly #heap = new HeapRecorder();
  readonly trace: Trace = {
    steps: { kind: [], call: [], line: [], printed: [] },
    calls: [],
    objects: this.#heap.histories,
    output: [],
  };
  readonly #callOf = new WeakMap<Frame, number>();
  readonly #entry: string;
  readonly #endsAt = now() + LIMITS.runMilliseconds;
  #main: Frame | undefined;
  #last: Frame | undefined;

  constructor(entry: string) {
    super();
    this.#entry = entry;
  }

  usedBuiltIn(_name: string, _steps: number, changed: unknown): void {
    if (changed) this.quietly(() => this.#heap.touch(changed));
  }

  override moduleStarted(frame: Frame): void {
    if (frame.file === this.#entry) this.#main = frame;
  }

  override activated(frame: Frame): void {
    this.quietly(() => {
      const scopes = [];
      for (let each: Frame | undefined = frame; each; each = each.outer) {
        scopes.push({ name: each.name, object: this.#heap.idOf(each) });
      }
      const args = Object.entries(frame.name ? frame.variables() : {})
        .filter(([name]) => name !== 'this')
        .map(([, value]) => preview(value, ARGUMENT_ROOM));
      const call = {
        name: frame.name,
        file: frame.file,
        args: args.join(', '),
        caller: frame.caller ? (this.#callOf.get(frame.caller) ?? -1) : -1,
        scopes,
        depth: frame.depth,
        firstStep: this.trace.steps.kind.length,
      };
      this.#callOf.set(frame, this.trace.calls.push(call) - 1);
    });
  }

  override called(frame: Frame): void {
    this.#step('call', frame);
  }

  override stepped(frame: Frame): void {
    this.#step('line', frame);
  }

  override leaving(frame: Frame, lastLine: number): void {
    const call = this.trace.calls[this.#callOf.get(frame) ?? -1];
    call.result = this.quietly(() => preview(frame.result, ARGUMENT_ROOM * 2));
    call.returnStep = this.trace.steps.kind.length;
    if (frame.result === undefined) frame.line = lastLine;
    this.#step('return', frame);
  }

  /** A last step shows the final state, or the state in which it failed. */
  finish(): void {
    const frame = this.trace.problem ? this.#last : (this.#main ?? this.#last);
    if (frame) this.quietly(() => this.#write('end', frame));
  }

  #step(kind: StepKind, frame: Frame): void {
    if (this.stoppedBy) this.stop(this.stoppedBy);
    const count = this.trace.steps.kind.length;
    const isLate = count % CLOCK_INTERVAL === 0 && now() > this.#endsAt;
    if (count >= LIMITS.traceSteps || this.#heap.cells > LIMITS.traceCells || isLate) {
      const why =
        count >= LIMITS.traceSteps
          ? 'The program may never end, or may need a smaller input.'
          : 'Its data is too large to record further, so try a smaller input.';
      const message = `The trace was cut after ${count.toLocaleString('en-US')} steps. ${why}`;
      this.stop({ kind: 'steps', message, ...this.place() });
    }
    this.quietly(() => this.#write(kind, frame));
  }

  #write(kind: StepKind, frame: Frame): void {
    const { steps, output } = this.trace;
    const index = steps.kind.length;
    // Those two frames may have run on since they were last recorded.
    for (const each of new Set([frame, frame.caller, this.#last])) {
      if (!each) continue;
      for (const target of each.written ?? []) this.#heap.touch(target);
      if (each !== frame) this.#heap.recordVariables(each, each.variables(), index);
    }
    frame.written = undefined;
    for (let each: Frame | undefined = frame; each; each = each.outer) {
      this.#heap.recordVariables(each, each.variables(), index);
    }
    this.#heap.flush(index);
    // By index, with `kind` last: a stack overflow here must not skew the columns.
    steps.call[index] = this.#callOf.get(frame) ?? 0;
    steps.line[index] = frame.line;
    steps.printed[index] = output.length;
    steps.kind[index] = STEP_KINDS.indexOf(kind);
    this.#last = frame;
  }
}
