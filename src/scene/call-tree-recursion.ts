import { statementAt } from '../engine/trace/replay.ts';
import { STEP_KINDS, type Trace } from '../engine/trace/trace.ts';

const PAUSE = STEP_KINDS.indexOf('pause');

/** A call of a function that recurses. */
export interface Visit {
  /** In `Trace.calls`: its first stretch, and its last, which differ for a generator. */
  call: number;
  lastCall: number;
  /** The same for every call of one function. */
  routine: number;
  parent?: Visit;
  children: Visit[];
  /** How many calls of its recursion are under way beneath it. */
  depth: number;
}

export interface Recursions {
  /** By call: the innermost visit that it is, or that it serves. */
  visits: (Visit | undefined)[];
  /** For each outermost visit, the visit of another recursion during which it was made. */
  outer: Map<Visit, Visit>;
}

/** For each call, the first stretch of its frame, and a number for its function. */
function identify({ calls, steps }: Trace): { origins: Int32Array; routines: Int32Array } {
  const [origins, routines] = [new Int32Array(calls.length), new Int32Array(calls.length)];
  const byFrame = new Map<number, number>();
  const byPlace = new Map<string, number[]>();
  let count = 0;
  calls.forEach(({ file, firstStep, lastStep, scopes }, id) => {
    const frame = scopes[0]?.object;
    const origin = (origins[id] = byFrame.get(frame) ?? id);
    if (lastStep !== undefined && steps.kind[lastStep] === PAUSE) byFrame.set(frame, origin);
    const starts = byPlace.get(file) ?? [];
    byPlace.set(file, starts);
    routines[id] = origin < id ? routines[origin] : (starts[steps.statement[firstStep]] ??= count++);
  });
  return { origins, routines };
}

/** A generator pauses before the one that it hands over to with `yield*` begins, and is its caller all the same. */
function callerOf(trace: Trace, id: number): number {
  const { caller, firstStep } = trace.calls[id];
  const before = firstStep - 1;
  if (trace.steps.kind[before] !== PAUSE || trace.calls[trace.steps.call[before]].caller !== caller)
    return caller;
  const isHandedOver = statementAt(trace, before).clauses.some(({ kind }) => kind === 'yield');
  return isHandedOver ? trace.steps.call[before] : caller;
}

/** For each function that was ever called during a call of itself, or on the way there: its whole cycle. */
function findCycles(trace: Trace, origins: Int32Array, routines: Int32Array): Map<number, Set<number>> {
  const { calls } = trace;
  const cycles = new Map<number, Set<number>>();
  const running = new Int32Array(calls.length);
  const stack: number[] = [];
  calls.forEach((_, id) => {
    const caller = callerOf(trace, id);
    while (stack.length > 0 && stack[stack.length - 1] !== caller) running[routines[stack.pop() as number]]--;
    const routine = routines[id];
    if (running[routine] > 0 && origins[id] === id) {
      const cycle = cycles.get(routine) ?? new Set([routine]);
      cycles.set(routine, cycle);
      for (let at = stack.length - 1; routines[stack[at]] !== routine; at--) {
        const between = routines[stack[at]];
        for (const each of cycle.has(between) ? [] : (cycles.get(between) ?? [between]))
          cycles.set(each, cycle.add(each));
      }
    }
    running[routine]++;
    stack.push(id);
  });
  return cycles;
}

/** Callbacks and wrappers only carry a recursion along, so they are left out if it has a function of its own. */
function dropGoBetweens({ calls }: Trace, routines: Int32Array, cycles: Map<number, Set<number>>): void {
  const examples = new Map<number, number>();
  const directly = new Set<number>();
  calls.forEach(({ caller }, id) => {
    if (!examples.has(routines[id])) examples.set(routines[id], id);
    if (routines[caller] === routines[id]) directly.add(routines[id]);
  });
  const isGoBetween = (routine: number): boolean =>
    !directly.has(routine) && calls[examples.get(routine) as number].name === 'anonymous';
  for (const cycle of new Set(cycles.values()))
    if (![...cycle].every(isGoBetween))
      for (const routine of [...cycle].filter(isGoBetween)) cycles.delete(routine);
}

const isSameMethod = (a: string, b: string): boolean =>
  a.includes('.') && a.split('.')[1] === b.split('.')[1];

export function findRecursions(trace: Trace): Recursions {
  const { origins, routines } = identify(trace);
  const cycles = findCycles(trace, origins, routines);
  const visits = new Array<Visit | undefined>(trace.calls.length).fill(undefined);
  const outer = new Map<Visit, Visit>();
  if (cycles.size === 0) return { visits, outer };
  dropGoBetweens(trace, routines, cycles);
  trace.calls.forEach(({ name }, call) => {
    const caller = callerOf(trace, call);
    const around = visits[caller];
    // A leaf's own version of a method ends the recursion, and so is one of its calls.
    const isOverride =
      around?.call === caller && !cycles.has(routines[call]) && isSameMethod(name, trace.calls[caller].name);
    const routine = isOverride ? around.routine : routines[call];
    const cycle = cycles.get(routine);
    if (!cycle) visits[call] = around;
    else if (origins[call] < call) (visits[call] = visits[origins[call]] as Visit).lastCall = call;
    else {
      const parent = around && cycle.has(around.routine) ? around : undefined;
      const visit = { call, lastCall: call, routine, parent, children: [], depth: (parent?.depth ?? -1) + 1 };
      parent?.children.push(visit);
      if (around && !parent) outer.set(visit, around);
      visits[call] = visit;
    }
  });
  return { visits, outer };
}
