import { LIMITS } from '../limits.ts';
import type { Problem } from '../problem.ts';
import type { Program } from '../program.ts';
import type { BuiltInListener } from '../runtime/built-ins.ts';
import type { Capture, Frame } from '../runtime/frame.ts';
import { Monitor, type Beginning } from '../runtime/monitor.ts';
import { withProbesSpelled } from '../runtime/probe-hooks.ts';
import { HeapRecorder, type Tracked } from './heap-recorder.ts';
import { changeBy } from './patch.ts';
import type { Script } from './script.ts';
import { TouchRecorder, type Workings } from './touches.ts';
import { STEP_KINDS, THROWN, type Call, type StepKind, type Trace } from './trace.ts';

const { now } = Date;

/** Where a frame has got to. */
interface Progress extends Workings {
  frame: Frame;
  script: Script;
  scope: Tracked;
  scopes: Call['scopes'];
  call: number;
  /** The statement that starts its function. */
  head: number;
  statement: number;
  /** The last step written for this run of the statement, or -1. */
  earlier: number;
  /** Whether the statement is owed a step even if it does nothing. */
  isOwed: boolean;
  /** Whether a loop's test would be part of the step that is under way. */
  awaitsTest: boolean;
}

/** Cuts a run into steps. One ends when its frame starts another statement, calls, pauses or leaves. */
export class Tracer extends Monitor implements BuiltInListener {
  override listening = true;
  readonly #heap = new HeapRecorder();
  readonly trace: Trace = {
    steps: { kind: [0], call: [0], statement: [0], earlier: [-1], printed: [0], noted: [0], touched: [0] },
    notes: { probe: [], value: [] },
    touches: { probe: [], target: [], key: [], value: [] },
    calls: [],
    objects: this.#heap.histories,
    scripts: {},
    output: [],
  };
  readonly #touches = new TouchRecorder(this.trace, this.#heap);
  readonly #progress = new WeakMap<Frame, Progress>();
  readonly #entryScope = this.#heap.newScope();
  readonly #endsAt = now() + LIMITS.runMilliseconds;
  readonly #onStep: () => void;
  /** The frame whose step is under way, and the one that took the last. */
  #open: Progress | undefined;
  #last: Progress | undefined;
  #main: Progress | undefined;
  #unwinding: { thrown: unknown } | undefined;

  constructor({ entry, modules }: Program, onStep: () => void) {
    super();
    this.#onStep = onStep;
    for (const [path, { script }] of Object.entries(modules)) this.trace.scripts[path] = script as Script;
    // The first step belongs to the entry, though the files that it imports run before it.
    const scopes = [{ name: '', object: this.#entryScope.reference.ref }];
    const call = { name: '', file: entry, line: 0, isBrief: false, parameters: [], args: [], caller: -1 };
    this.trace.calls.push({ ...call, scopes, depth: 1, firstStep: 0 });
  }

  usedBuiltIn(name: string, _steps: number, changed: unknown, _result: unknown, args?: unknown[]): void {
    if (changed) this.#heap.touch(changed, changeBy(name, changed, args?.[0]));
  }

  override changing(target: unknown): void {
    this.#heap.touch(target);
  }

  override activated(frame: Frame): void {
    const open = this.#open;
    if (open) this.#close(open.frame === frame.caller ? 'calling' : 'line', open.earlier < 0);
    const { calls, steps } = this.trace;
    const before = this.#progress.get(frame);
    const progress = before ?? this.#newProgress(frame);
    if (progress === this.#main && !before) return;
    const call: Call = {
      name: frame.name,
      file: frame.file,
      line: frame.name ? frame.line : 0,
      isBrief: false,
      parameters: [],
      args: [],
      ...(before && { ...calls[before.call], lastStep: undefined }),
      caller: frame.caller ? (this.#progress.get(frame.caller)?.call ?? -1) : -1,
      scopes: progress.scopes,
      depth: frame.depth,
      firstStep: steps.kind.length,
    };
    const variables = before ? {} : frame.variables();
    for (const name in variables) {
      if (name === 'this') continue;
      call.args[call.parameters.length] = this.#heap.store(variables[name]);
      call.parameters[call.parameters.length] = name;
    }
    progress.call = calls.length;
    calls[calls.length] = call;
  }

  override began(frame: Frame, statement: number, variables: Capture, what: Beginning): void {
    if (this.stoppedBy) this.stop(this.stoppedBy);
    const progress = this.#focus(frame);
    const carriesOn = what === 'test' && progress.statement === statement && progress.awaitsTest;
    if (!carriesOn) {
      this.#close('line');
      [progress.statement, progress.earlier, this.#open] = [statement, -1, progress];
      frame.line = progress.script.statements[statement].line;
    }
    frame.variables = variables;
    progress.isOwed = what !== 'rewind';
    progress.awaitsTest = what !== 'test';
    if (what !== 'function') return;
    progress.head = statement;
    if (progress.script.statements[statement].clauses.length > 0)
      this.trace.calls[progress.call].isBrief = true;
    else this.#close('enter');
  }

  override probed(frame: Frame, probe: number, value: unknown): void {
    this.#touches.report(this.#focus(frame), probe, value);
  }

  override pausing(frame: Frame): void {
    this.#finishCall(this.#focus(frame), 'pause');
  }

  override leaving(frame: Frame): void {
    const progress = this.#focus(frame);
    if (progress.script.statements[progress.statement].clauses.at(-1)?.kind !== 'return') {
      this.#close('line');
      [progress.statement, progress.earlier, this.#open] = [progress.head + 1, -1, progress];
    }
    this.trace.calls[progress.call].result = this.#heap.store(frame.result);
    this.#finishCall(progress, 'return');
  }

  override threw(frame: Frame, thrown: unknown): void {
    if (this.stoppedBy) return;
    // One step shows where it was thrown. The frames that it passes through take none.
    if (!this.#unwinding || !Object.is(this.#unwinding.thrown, thrown)) {
      this.#focus(frame);
      this.#touches.note(THROWN, thrown);
      this.#close('throw');
      this.#unwinding = { thrown };
    }
    const call = this.trace.calls[this.#progress.get(frame)?.call ?? -1];
    if (call && frame.threw) call.lastStep = this.trace.steps.kind.length - 1;
  }

  /** A last step shows the final state, or the state in which it failed. */
  finish(problem: Problem | undefined): void {
    this.listening = false;
    const open = this.#open;
    const hasFailed = problem?.kind === 'error' && open?.frame === this.top;
    if (open && (hasFailed || this.#hasNews(open))) this.#write(hasFailed ? 'throw' : 'line', open);
    const progress = problem ? (this.#last ?? this.#main) : (this.#main ?? this.#last);
    if (progress) this.#write('end', { ...progress, earlier: -1 });
    const script = progress?.script;
    this.trace.problem =
      problem && script ? { ...problem, message: withProbesSpelled(problem.message, script) } : problem;
  }

  #newProgress(frame: Frame): Progress {
    const isMain = !frame.name && frame.file === this.trace.calls[0].file;
    const scope = isMain ? this.#entryScope : this.#heap.newScope();
    const outer = (frame.outer && this.#progress.get(frame.outer)?.scopes) ?? [];
    const script = this.trace.scripts[frame.file];
    const progress: Progress = {
      frame,
      script,
      probes: script.probes,
      slots: [],
      walks: undefined,
      scope,
      scopes: [{ name: frame.name, object: scope.reference.ref }, ...outer],
      call: 0,
      head: 0,
      statement: 0,
      earlier: -1,
      isOwed: false,
      awaitsTest: false,
    };
    this.#progress.set(frame, progress);
    if (isMain) this.#main = progress;
    return progress;
  }

  /** Makes this the frame whose step is under way. */
  #focus(frame: Frame): Progress {
    if (this.#open?.frame === frame) return this.#open;
    // First, so that a step which resumes a generator ends as a call.
    frame.activate();
    this.#close('line');
    return (this.#open = this.#progress.get(frame) as Progress);
  }

  #finishCall(progress: Progress, kind: StepKind): void {
    this.trace.calls[progress.call].lastStep = this.trace.steps.kind.length;
    this.#close(kind, true);
  }

  #hasNews({ isOwed }: Progress): boolean {
    const { steps, notes, touches } = this.trace;
    const last = steps.kind.length - 1;
    return isOwed || notes.probe.length > steps.noted[last] || touches.probe.length > steps.touched[last];
  }

  #close(kind: StepKind, isForced = false): void {
    const open = this.#open;
    if (!open || !((isForced && open.statement > 0) || this.#hasNews(open)))
      return void (this.#open = undefined);
    const count = this.trace.steps.kind.length;
    if (count >= LIMITS.traceSteps || this.#heap.cells > LIMITS.traceCells || now() > this.#endsAt) {
      const why =
        count >= LIMITS.traceSteps
          ? 'The program may never end, or may need a smaller input.'
          : 'Its data is too large to record further, so try a smaller input.';
      this.#open = undefined;
      const message = `The trace was cut after ${count.toLocaleString('en-US')} steps. ${why}`;
      this.stop({ kind: 'steps', message, ...this.place() });
    }
    const { listening } = this;
    this.listening = false;
    try {
      this.#write(kind, open);
      this.#onStep();
    } finally {
      this.listening = listening;
    }
  }

  #write(kind: StepKind, progress: Progress): void {
    const { steps, output, notes, touches } = this.trace;
    const index = steps.kind.length;
    for (let each: Frame | undefined = progress.frame; each; each = each.outer) {
      const { scope } = each === progress.frame ? progress : (this.#progress.get(each) as Progress);
      this.#heap.recordVariables(scope, each.variables(), index);
    }
    this.#heap.flush(index);
    // By index, with `kind` last: a stack overflow here must not skew the columns.
    steps.call[index] = progress.call;
    steps.statement[index] = progress.statement;
    steps.earlier[index] = progress.earlier;
    steps.printed[index] = output.length;
    steps.noted[index] = notes.probe.length;
    steps.touched[index] = touches.probe.length;
    steps.kind[index] = STEP_KINDS.indexOf(kind);
    progress.earlier = index;
    progress.isOwed = false;
    this.#last = progress;
    this.#open = this.#unwinding = undefined;
  }
}
