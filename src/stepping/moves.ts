// Each move starts from a stop, and gives a step of the trace, or nothing if there is nowhere to go.
import type { Place } from '../engine/problem.ts';
import { fileAt, kindAt, statementAt } from '../engine/trace/replay.ts';
import type { Trace } from '../engine/trace/trace.ts';
import { callingStepOf, isDebugger, startsStatement } from './lines.ts';
import type { Tour } from './tour.ts';

export type Direction = 1 | -1;

function findStep(
  { steps }: Trace,
  from: number,
  direction: Direction,
  isWanted: (step: number) => boolean,
): number | undefined {
  for (let step = from; step >= 0 && step < steps.kind.length; step += direction)
    if (isWanted(step)) return step;
  return undefined;
}

/** Steps that lie wholly before or after a stop start here. */
function beyond(tour: Tour, index: number, direction: Direction): number {
  const { step, parts } = tour.stopAt(index);
  return direction === 1 ? step + 1 : parts[0] - 1;
}

function nextAtDepth(tour: Tour, index: number, levels: number): number | undefined {
  const { steps, calls } = tour.trace;
  const depthOf = (at: number): number => calls[steps.call[tour.stepAt(at)]].depth;
  const depth = depthOf(index) - levels;
  let next = index + 1;
  while (next < tour.count - 1 && depthOf(next) > depth) next++;
  return next < tour.count ? tour.stepAt(next) : undefined;
}

export const stepOver = (tour: Tour, index: number): number | undefined => nextAtDepth(tour, index, 0);
export const stepOut = (tour: Tour, index: number): number | undefined => nextAtDepth(tour, index, 1);

/** The loop that a step is in: in its own frame, or else in the nearest caller's. */
function loopAround(trace: Trace, step: number): { call: number; head: number } | undefined {
  for (let at: number | undefined = step; at !== undefined; at = callingStepOf(trace, trace.steps.call[at])) {
    const head = statementAt(trace, at).loop;
    if (head !== undefined && kindAt(trace, at) !== 'end') return { call: trace.steps.call[at], head };
  }
  return undefined;
}

/** The next or the last turn of the loop that the stop is in. Where that has none, it is that of any loop. */
export function loopTurn(tour: Tour, index: number, direction: Direction): number | undefined {
  const { trace } = tour;
  const { steps, calls } = trace;
  const from = beyond(tour, index, direction);
  const isTurn = (step: number): boolean =>
    startsStatement(trace, step) &&
    statementAt(trace, step).loop === steps.statement[step] &&
    tour.shows(step);
  const loop = loopAround(trace, tour.stepAt(index));
  if (!loop) return findStep(trace, from, direction, isTurn);
  const frame = calls[loop.call].scopes[0].object;
  const { statements } = trace.scripts[calls[loop.call].file];
  const isInLoop = (head: number | undefined): boolean =>
    head !== undefined && (head === loop.head || isInLoop(statements[head].outerLoop));
  // The frame's next step that is this loop's head, or is outside the loop altogether.
  const edge = findStep(trace, from, direction, (step) => {
    if (calls[steps.call[step]].scopes[0].object !== frame) return false;
    return steps.statement[step] === loop.head ? isTurn(step) : !isInLoop(statementAt(trace, step).loop);
  });
  return findStep(trace, edge ?? from, direction, isTurn);
}

/** A breakpoint stops once each time its line is reached. Every `debugger` statement is one. */
export function toBreakpoint(
  tour: Tour,
  index: number,
  breakpoints: Place[],
  direction: Direction,
): number | undefined {
  const { trace } = tour;
  const { steps } = trace;
  return findStep(trace, beyond(tour, index, direction), direction, (step) => {
    if (!startsStatement(trace, step)) return false;
    const [file, statement] = [fileAt(trace, step), statementAt(trace, step)];
    if (isDebugger(statement)) return true;
    const { line, lastLine } = statement;
    const isMarked = breakpoints.some(
      (place) => place.file === file && place.line >= line && place.line <= lastLine,
    );
    // In `if (done) return;` the second statement only carries on the line.
    const carriesOn =
      steps.call[step - 1] === steps.call[step] &&
      steps.statement[step - 1] < steps.statement[step] &&
      kindAt(trace, step - 1) !== 'start' &&
      statementAt(trace, step - 1).line === line;
    return isMarked && !carriesOn;
  });
}
