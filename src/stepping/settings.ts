import { isSameStored, stateAt, valueUnder } from '../engine/trace/contents.ts';
import { accessesAt } from '../engine/trace/replay.ts';
import type { Setting, Term } from '../engine/trace/script.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import type { Labels } from '../scene/labels.ts';
import { code, joined, say, type Phrase } from './phrase.ts';
import type { Stop } from './stop.ts';
import type { Workings } from './workings.ts';

/** What a caption is made from. */
export interface Telling {
  trace: Trace;
  labels: Labels;
  stop: Stop;
  workings: Workings;
}

type Found = { value: Stored } | undefined;

interface Move {
  name: string;
  before: Found;
  after: Found;
}

type Operator = (a: number, b: number) => number;

const OPERATORS: Partial<Record<string, Operator>> = {
  '+=': (a, b) => a + b,
  '-=': (a, b) => a - b,
  '*=': (a, b) => a * b,
  '/=': (a, b) => a / b,
  '%=': (a, b) => a % b,
  '**=': (a, b) => a ** b,
  '&=': (a, b) => a & b,
  '|=': (a, b) => a | b,
  '^=': (a, b) => a ^ b,
  '<<=': (a, b) => a << b,
  '>>=': (a, b) => a >> b,
  '>>>=': (a, b) => a >>> b,
};

/** Texts and BigInts are worked out as numbers are. Nothing comes of a BigInt with anything else. */
function resultOf(operator: Operator, left: Stored, right: Stored): Stored {
  try {
    return operator(left as number, right as number);
  } catch {
    return undefined;
  }
}

/** A variable that the running frame can see, as it was after a step. */
export function variableAt({ trace, stop }: Telling, name: string, step = stop.step): Found {
  for (const { object } of trace.calls[trace.steps.call[stop.step]].scopes) {
    const scope = stateAt(trace, object, step);
    const found = scope && valueUnder(scope, name);
    if (found) return found;
  }
  return undefined;
}

function moveOfVariable(telling: Telling, setting: Setting, name: string, at: number): Move {
  const { workings, stop } = telling;
  const probes = setting.values[at] ?? {};
  const noted = (probe: number | undefined): Found =>
    workings.has(probe) ? { value: workings.value(probe) } : undefined;
  const after = noted(probes.after) ?? variableAt(telling, name);
  if (setting.kind === 'declare') return { name, before: undefined, after };
  const isCount =
    /^(\+\+|--)$/.test(setting.operator ?? '') &&
    typeof after?.value === 'number' &&
    Number.isSafeInteger(after.value);
  const counted = isCount ? { value: Number(after.value) + (setting.operator === '++' ? -1 : 1) } : undefined;
  return { name, before: counted ?? noted(probes.before) ?? variableAt(telling, name, stop.step - 1), after };
}

function moveOfPlace({ trace, stop, workings }: Telling, { operator, term }: Setting, target: Term): Move {
  const name = workings.filledIn(target);
  for (const part of stop.parts.toReversed()) {
    const { probes } = trace.scripts[trace.calls[trace.steps.call[part]].file];
    const writes = accessesAt(trace, part).filter(({ kind }) => kind === 'write');
    const at = writes.findLastIndex(({ probe }) => probe === probes[target.probe ?? -1]);
    if (at < 0) continue;
    const { target: object, key, value } = writes[at];
    const earlier = writes
      .slice(0, at)
      .findLast((each) => isSameStored(each.target, object) && each.key === key);
    const version = stateAt(trace, (object as { ref: number }).ref, part - 1);
    const held =
      version &&
      (version.kind === 'array' && key === 'length' ? { value: version.size } : valueUnder(version, key));
    return { name, before: earlier ?? held, after: { value } };
  }
  // A setter was called, and only it knows what was kept.
  const given = operator === '=' && workings.has(term?.probe);
  return { name, before: undefined, after: given ? { value: workings.value(term?.probe) } : undefined };
}

function tellMove({ labels, stop }: Telling, { name, before, after }: Move): Phrase {
  if (!after) return say`${code(name)} is set`;
  const now = labels.inSentence(after.value, stop.step);
  if (!before || (before.value === undefined && after.value !== undefined))
    return say`${code(name)} is set to ${code(now)}`;
  if (isSameStored(before.value, after.value)) return say`${code(name)} stays ${code(now)}`;
  const then = labels.inSentence(before.value, stop.step);
  return say`${code(name)} goes from ${code(then)} to ${then === now ? 'another ' : ''}${code(now)}`;
}

/** What a declaration or an assignment did, with the old value and the new. */
export function tellSetting(telling: Telling, setting: Setting): Phrase {
  const { workings, labels, stop } = telling;
  const { kind, targets, term, operator = '=' } = setting;
  const moves = targets.map((target, at) =>
    typeof target === 'string'
      ? moveOfVariable(telling, setting, target, at)
      : moveOfPlace(telling, setting, target),
  );
  const [first] = moves;
  if (!first) return [];
  if (kind === 'delete') return say`${code(first.name)} is deleted`;
  if (kind === 'declare' && !term) return say`${code(first.name)} is declared, with no value yet`;
  if (term?.kind === 'function') return say`${code(first.name)} is defined`;
  const told = joined(
    moves.map((move) => tellMove(telling, move)),
    moves.length > 2 ? ', ' : ', and ',
  );
  const isPattern = kind === 'declare' && setting.values.length === 0;
  if (isPattern && term && /^(place|call)$/.test(term.kind))
    return say`${told}, from ${code(workings.filledIn(term))}`;
  if (isPattern) return told;
  if (!term || !first.after || !workings.has(term.probe)) return told;
  const combine = OPERATORS[operator];
  const given = workings.value(term.probe);
  // A typed array keeps less than it is given, and a right side can change the left one after that was read.
  if (!combine) return isSameStored(given, first.after.value) ? [...told, ...workings.source(term)] : told;
  if (!first.before || !isSameStored(resultOf(combine, first.before.value, given), first.after.value))
    return told;
  const right = workings.workedOut(term);
  const isCompound =
    /^(sum|logic|fallback)$/.test(workings.taken(term).kind) && !/^Math\.\w+\([^()]*\)$/.test(right);
  const left = labels.inSentence(first.before.value, stop.step);
  return say`${told}, which is ${code(`${left} ${operator.slice(0, -1)} ${isCompound || right.startsWith('-') ? `(${right})` : right}`)}`;
}
