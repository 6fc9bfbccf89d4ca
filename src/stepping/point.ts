import { addTo } from '../engine/collections.ts';
import { LIBRARY_FOLDER } from '../engine/program.ts';
import type { Statement } from '../engine/trace/script.ts';
import type { Call, Trace } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';
import type { Recording } from './recording.ts';

/** A shorter function in another file, if it has no loop, only fetches or swaps something. */
const FEWEST_STATEMENTS = 8;
/** What makes an input is beside the point if the calls that use it take this many times its steps. */
const SETTING_UP = 3;

const functionOf = ({ file, line }: Call): string => `${file}:${line}`;
const chapterOf = ({ file }: Call): string => file.split('/')[1];
const lengthOf = ({ firstStep, lastStep = Infinity }: Call): number => lastStep - firstStep + 1;

/** Whether a function does nothing but refuse bad input. */
function onlyChecks(statements: Statement[]): boolean {
  const clauses = statements.flatMap((statement) => statement.clauses);
  const hasEffect = clauses.some((clause) =>
    clause.kind === 'assign'
      ? clause.targets.some((target) => typeof target !== 'string')
      : /^(do|return|yield)$/.test(clause.kind) && 'term' in clause && clause.term,
  );
  return !hasEffect && clauses.some(({ kind }) => kind === 'throw');
}

/** The functions, among those that the reader's code calls, that only make the input for the others. */
function settersUp(direct: Call[]): Set<string> {
  const makers = new Map<number, string>();
  const balance = new Map<string, number>();
  const add = (key: string, steps: number): void => void balance.set(key, (balance.get(key) ?? 0) + steps);
  for (const call of direct) {
    const key = functionOf(call);
    const steps = Math.min(lengthOf(call), Number.MAX_SAFE_INTEGER);
    add(key, -SETTING_UP * steps);
    for (const arg of call.args) {
      const maker = isObject(arg) ? makers.get(arg.ref) : undefined;
      if (maker && maker !== key) add(maker, steps);
    }
    if (isObject(call.result) && !makers.has(call.result.ref)) makers.set(call.result.ref, key);
  }
  return new Set([...balance].filter(([, steps]) => steps > 0).map(([key]) => key));
}

function statementsByFunction({ scripts }: Trace): Map<string, Statement[]> {
  const functions = new Map<string, Statement[]>();
  for (const [file, { statements }] of Object.entries(scripts)) {
    for (const statement of statements) addTo(functions, `${file}:${statement.owner}`, statement);
  }
  return functions;
}

/**
 * Tells whether a call is walked through, given whether its caller is. The reader's own code always is.
 * The shared module's is only if it is open in a tab, and is not there just to serve the rest.
 */
export function pointOf({ trace, ownFiles }: Recording): (call: Call, isCallerShown: boolean) => boolean {
  const { calls } = trace;
  const isOwn = ({ file }: Call): boolean => file === ownFiles[0] || !file.startsWith(LIBRARY_FOLDER);
  const functions = statementsByFunction(trace);
  const checks = new Set(
    [...functions].filter(([, statements]) => onlyChecks(statements)).map(([key]) => key),
  );
  const setUp = settersUp(
    calls.filter((call) => !isOwn(call) && call.caller >= 0 && isOwn(calls[call.caller])),
  );
  return (call, isCallerShown) => {
    // An arrow such as a comparison belongs to the code that keeps calling it.
    if (isOwn(call)) return isCallerShown || !call.isBrief;
    const caller = calls.at(call.caller);
    const key = functionOf(call);
    if (!isCallerShown || call.caller < 0 || !caller || checks.has(key)) return false;
    if (caller.file === call.file) return true;
    if (!ownFiles.includes(call.file)) return false;
    if (isOwn(caller)) return !setUp.has(key);
    const body = functions.get(key) ?? [];
    const doesWork = body.length >= FEWEST_STATEMENTS || body.some(({ loop }) => loop !== undefined);
    return chapterOf(call) === chapterOf(caller) && !call.name.includes('.') && doesWork;
  };
}
