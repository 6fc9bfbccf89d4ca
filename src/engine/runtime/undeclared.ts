import { distance } from 'fastest-levenshtein';
import type { Names } from '../program.ts';

/** In the words of Chromium, Firefox and Safari. */
const UNDECLARED =
  /^(?:(\S{1,200}) is not defined|(?:assignment to undeclared variable|Can't find variable:) (\S{1,200}))$/;
const BUILT_IN =
  'console Math Array Object String Number Map Set JSON BigInt Infinity NaN undefined null true false parseInt parseFloat process'.split(
    ' ',
  );

/** The name that an error says does not exist. */
export function undeclaredIn(error: Error): string | undefined {
  const match = error instanceof ReferenceError ? UNDECLARED.exec(error.message) : null;
  return match?.[1] ?? match?.[2];
}

const isAssigned = (name: string, line: number | undefined, names: Names | undefined): boolean =>
  names?.assigned.some((each) => each[0] === name && each[1] === line) ?? false;

/** Whether the file means a variable of its own by that name, and nothing that another place supplies. */
export const isOwn = (name: string, line: number | undefined, names: Names | undefined): boolean =>
  isAssigned(name, line, names) || (names?.declared.some(([each]) => each === name) ?? false);

/** Why the file's own code cannot reach that name at that line, and the cure. */
export function adviceOnVariable(name: string, line: number | undefined, names: Names | undefined): string {
  const declared = names?.declared ?? [];
  const near = nearestTo(name, [...declared.map(([each]) => each), ...BUILT_IN]);
  const guess = near ? ` Or did you mean ${near}?` : '';
  if (isAssigned(name, line, names))
    return `It is given a value here, but is not declared. Put let before it, or let ${name}; further up.${guess}`;
  const homes = declared.filter(([each]) => each === name);
  const home = homes.findLast(([, at]) => at <= (line ?? 0)) ?? homes[0];
  if (home)
    return `The ${name} of line ${home[1]} exists only inside its own block or function. Declare it further out, or pass it in.`;
  return near
    ? `Did you mean ${near}? If not, declare ${name} first.`
    : 'Check its spelling, or declare or import it. If you pasted this code, a part may be missing.';
}

function nearestTo(name: string, others: string[]): string | undefined {
  const sorted = (text: string): string => [...text].sort().join('');
  const gapTo = (other: string): number => {
    const [a, b] = [name.toLowerCase(), other.toLowerCase()];
    const edits = distance(a, b);
    // Two swapped letters are one slip.
    return edits === 2 && sorted(a) === sorted(b) ? 1 : edits;
  };
  return others
    .filter((other) => other !== name && gapTo(other) <= Math.min(2, name.length / 3))
    .sort((a, b) => gapTo(a) - gapTo(b))[0];
}
