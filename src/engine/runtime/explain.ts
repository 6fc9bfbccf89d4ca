import { ProblemError, type Place, type Problem } from '../problem.ts';
import { preview } from '../values/preview.ts';
import { adviceOnGlobal, UNAVAILABLE } from './advice.ts';
import { namesByFile, SOURCE_SCHEME } from './loader.ts';
import type { Monitor } from './monitor.ts';
import { adviceOnVariable, isOwn, undeclaredIn } from './undeclared.ts';

const STACK_PLACE = new RegExp(`${SOURCE_SCHEME}(.+?):(\\d+):\\d+`, 'g');
const OVERFLOW = /Maximum call stack|too much recursion/;
const TOO_LARGE =
  /Invalid string length|maximum size exceeded|allocation failed|out of memory|allocation size overflow/i;

/** Whatever a program threw, as a problem at a line of the reader's. */
export function explain(thrown: unknown, monitor: Monitor): Problem {
  if (monitor.stoppedBy) return monitor.stoppedBy;
  if (thrown instanceof ProblemError) return thrown.problem;
  const place = placeOf(thrown, monitor);
  if (!(thrown instanceof Error))
    return { kind: 'error', message: `Uncaught ${preview(thrown, 200)}`, ...place };
  const message = String(thrown.message);
  if (thrown.name === UNAVAILABLE)
    return { kind: 'error', message: message.slice(0, 2000), isUnavailable: true, ...place };
  const name = monitor.quietly(() => undeclaredIn(thrown));
  if (name) return monitor.quietly(() => explainUndeclared(name, place));
  if (OVERFLOW.test(message)) {
    return {
      kind: 'stack',
      message:
        'Stack overflow: too many calls were waiting at once. Check that the recursion has a base case and that every call moves toward it.',
      ...place,
    };
  }
  if (TOO_LARGE.test(message)) {
    return {
      kind: 'memory',
      message: `Out of memory: ${message}. Is something growing without end?`,
      ...place,
    };
  }
  return { kind: 'error', message: `${String(thrown.name)}: ${message.slice(0, 2000)}`, ...place };
}

function explainUndeclared(name: string, place: Partial<Place>): Problem {
  const names = namesByFile[place.file ?? ''];
  const advice = isOwn(name, place.line, names) ? undefined : adviceOnGlobal(name);
  const message = `ReferenceError: ${name} is not defined. ${advice ?? adviceOnVariable(name, place.line, names)}`;
  return { kind: 'error', message, ...(advice && { isUnavailable: true }), ...place };
}

function placeOf(thrown: unknown, monitor: Monitor): Partial<Place> {
  const { lastThrow, ownFile } = monitor;
  const stack =
    thrown instanceof Error ? monitor.quietly(() => [...String(thrown.stack).matchAll(STACK_PLACE)]) : [];
  const match = monitor.quietly(() => stack.find(([, file]) => file === ownFile)) ?? stack[0];
  if (match) return { file: match[1], line: Number(match[2]) };
  return lastThrow && Object.is(lastThrow.value, thrown)
    ? { file: lastThrow.file, line: lastThrow.line }
    : {};
}
