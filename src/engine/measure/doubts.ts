import { describeProblem } from '../problem.ts';
import { hasFailed, inputOf, type Candidate } from './search.ts';
import { isLimit, type Series } from './series.ts';
import type { PlacedSite } from './tally.ts';

const ADVICE = 'Change how the arguments are made, add a call that shows what it takes, or export input(n).';

const failureOf = ({ cutBy }: Candidate): string => (cutBy ? describeProblem(cutBy) : '');
const isEndless = ({ cutBy }: Candidate): boolean => cutBy !== undefined && isLimit(cutBy);

export function allFailed(candidates: Candidate[], isOwn: boolean): string {
  const [first] = candidates.toSorted((a, b) => b.probes.length - a.probes.length);
  const what = candidates.every(isEndless)
    ? 'never finished'
    : candidates.some(isEndless)
      ? 'threw or never finished'
      : 'threw';
  const where = isOwn ? `at n = ${first.cutBy?.n}` : 'on every input that was tried';
  return `No class: it ${what} ${where}. ${failureOf(first)}${isOwn ? '' : ` ${ADVICE}`}`;
}

function neverReached([{ file, line, kind, name }]: PlacedSite[], homeFile: string): string {
  const place = `line ${line}${file === homeFile ? '' : ` of ${file.split('/').at(-1)}`}`;
  const what = kind === 'loop' ? `ran the loop on ${place}` : `reached \`${name}\` on ${place}`;
  return `no input ${what}, and that could cost more than the rest.`;
}

/** Inputs that the reader chose get their class all the same, with a note. */
export function coverageOf(
  unreached: PlacedSite[],
  homeFile: string,
  isChosen: boolean,
): { doubt?: string; notes: string[] } {
  if (unreached.length === 0) return { notes: [] };
  const gap = neverReached(unreached, homeFile);
  return isChosen
    ? { notes: [`The class is for these inputs alone: ${gap}`] }
    : { doubt: `No class: ${gap} ${ADVICE}`, notes: [] };
}

/** Says which inputs are no part of the result, since they may show a bug. */
export function leftOut(candidates: Candidate[]): string[] {
  const failed = candidates.filter(hasFailed);
  return [failed.filter(isEndless), failed.filter((each) => !isEndless(each))].flatMap((some) => {
    if (some.length === 0) return [];
    const [first] = some;
    const others = some.length > 1 ? `, and on ${some.length - 1} more` : '';
    const what = isEndless(first) ? 'never finished' : 'threw';
    const why = isEndless(first) ? '' : ` ${failureOf(first)}`;
    return `Left out: it ${what} on the input “${inputOf(first)}”${others}.${why}`;
  });
}

export function cutShort({ cutBy }: Series): string[] {
  if (!cutBy) return [];
  const size = cutBy.n.toLocaleString('en-US');
  if (!isLimit(cutBy)) return [`At n = ${size} it failed. ${describeProblem(cutBy)}`];
  const what =
    cutBy.kind === 'stack'
      ? 'too many nested calls'
      : cutBy.kind === 'memory'
        ? 'too much memory'
        : 'too many steps';
  return [`Sizes from ${size} up are left out: they take ${what}.`];
}
