import type { Stored, Trace } from './trace.ts';

/**
 * A message between threads holds a copy of a string for each time it occurs, but an object only once.
 * So a trace travels with its longer strings boxed, and they are unboxed when it arrives.
 */
export const SHORTEST_BOXED = 24;

export const boxed = (text: string): Stored => Object(text) as Stored;

function unbox(values: Stored[]): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'object' && value instanceof String) values[at] = value.valueOf();
  }
}

export function withTextsUnboxed(trace: Trace): Trace {
  const { notes, touches, calls, objects } = trace;
  for (const column of [notes.value, touches.target, touches.key, touches.value]) unbox(column);
  for (const { versions } of objects)
    for (const each of versions) unbox(Array.isArray(each) ? each : each.values);
  for (const call of calls) {
    unbox(call.args);
    if (call.result instanceof String) call.result = call.result.valueOf();
  }
  return trace;
}
