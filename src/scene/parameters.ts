// Indexes that cross a call: arguments that the function called indexes with, and the index given to a callback.
import { contentsOf, isIndex, isSameStored } from '../engine/trace/contents.ts';
import type { Indexer } from '../engine/trace/script.ts';
import type { Call, Stored, Trace } from '../engine/trace/trace.ts';
import { RecordedFrame } from './frame.ts';
import { limitsOf, meaningOf, termsOf } from './meanings.ts';
import type { Site, Touches } from './touches.ts';

/** A variable that indexes something at a statement, directly or by way of another. */
export interface Indexing extends Pick<Site, 'targetText' | 'outer'> {
  indexer: Indexer;
  at: number;
  isDirect: boolean;
}

const CALL = /^(this\.)?(#?[\w$]+)\((.*)\)$/s;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const WALKERS = new Set(['forEach', 'map', 'flatMap', 'filter', 'some', 'every', 'find', 'findIndex']);

function argumentsIn(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const letter of text) {
    depth += Number('([{'.includes(letter)) - Number(')]}'.includes(letter));
    if (letter === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts.map((part) => part.trim());
}

function ownIndexings(trace: Trace, touches: Touches, call: Call): Indexing[] {
  const script = trace.scripts[call.file];
  return touches.sitesIn(call).flatMap(({ isKeyed, indexer, targetText, outer, step }) => {
    if (!isKeyed || !indexer) return [];
    const at = trace.steps.statement[step];
    const bounds = indexer.offset === 0 ? limitsOf(script, at, indexer.variable) : [];
    return [
      { targetText, outer, indexer, at, isDirect: true },
      ...bounds.map((bound) => ({
        targetText,
        outer,
        indexer: { variable: bound.name, offset: 0 },
        at: bound.at,
        isDirect: false,
      })),
    ];
  });
}

/** In `partition(items, low, high)`, `low` indexes `items` if the parameters that they become do. */
function passedOn(trace: Trace, touches: Touches, caller: Call, text: string, at: number): Indexing[] {
  const [, isMethod, name, list] = CALL.exec(text) ?? [];
  const callee = name && touches.functionNamed(caller.file, name);
  if (!callee || list.includes('...')) return [];
  const args = argumentsIn(list);
  return ownIndexings(trace, touches, callee).flatMap(({ targetText, indexer, at: where }) => {
    const variable = args[callee.parameters.indexOf(indexer.variable)] ?? '';
    const target =
      isMethod && targetText.startsWith('this.') ? targetText : args[callee.parameters.indexOf(targetText)];
    const isParameter = meaningOf(trace.scripts[callee.file], where, indexer.variable) < 0;
    return target && isParameter && indexer.offset === 0 && NAME.test(variable)
      ? [{ targetText: target, indexer: { variable, offset: 0 }, at, isDirect: false }]
      : [];
  });
}

/** Every way in which a function's variables are indexes. `at` is any statement of it. */
export function indexingsIn(trace: Trace, touches: Touches, call: Call, at: number): Indexing[] {
  const { statements } = trace.scripts[call.file];
  const passed = statements.flatMap((statement, each) =>
    statement.owner === statements[at].owner
      ? termsOf(statement).flatMap(({ kind, text }) =>
          kind === 'call' ? passedOn(trace, touches, call, text, each) : [],
        )
      : [],
  );
  return [...ownIndexings(trace, touches, call), ...passed];
}

/** The array and the index that a call was given as the callback of `forEach` or one of its kin. */
export function walkOf(
  trace: Trace,
  touches: Touches,
  { call, step }: RecordedFrame,
): { target: Stored; text: string; index: number } | undefined {
  const { steps, calls } = trace;
  if (call.caller < 0 || call.parameters.length === 0 || steps.call[call.firstStep] === call.caller)
    return undefined;
  const walkers = touches.sitesIn(calls[call.caller]).filter(({ kind, name = '', step: first }) => {
    const { line, lastLine } = trace.scripts[calls[call.caller].file].statements[steps.statement[first]];
    return kind === 'call' && WALKERS.has(name) && line <= call.line && call.line <= lastLine;
  });
  if (walkers.length !== 1 || calls[call.caller].file !== call.file) return undefined;
  const text = walkers[0].targetText;
  const target = new RecordedFrame(trace, call.caller, step).resolve(text);
  const contents = contentsOf(trace, target, step);
  if (contents?.kind !== 'array') return undefined;
  const [item, given] = call.args;
  const places = contents.values.flatMap((each, at) => (isSameStored(each, item) ? [at] : []));
  // A first parameter that takes the item apart has no value of its own to check.
  const isTakenApart = call.parameters.length > 1 && places.length === 0;
  const index = isTakenApart
    ? call.args[call.args.length - 1]
    : call.parameters.length > 1
      ? given
      : places.length === 1
        ? places[0]
        : undefined;
  return isIndex(index) && index < contents.size && (isTakenApart || places.includes(index))
    ? { target, text, index }
    : undefined;
}
