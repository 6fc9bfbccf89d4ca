import { hasChangedOnceSeen, refOf, stateAt, valueUnder } from '../engine/trace/contents.ts';
import { accessesAt, kindAt, statementAt, type Access } from '../engine/trace/replay.ts';
import type { Clause, Statement, Term } from '../engine/trace/script.ts';
import { THROWN, type Trace } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';
import { calleeText, type Labels } from '../scene/labels.ts';
import { code, joined, say, type Phrase } from './phrase.ts';
import { tellSetting, variableAt, type Telling } from './settings.ts';
import type { Stop } from './stop.ts';
import { Workings } from './workings.ts';

export type { Phrase };

const LONGEST_PRINT = 70;

const withValues = (telling: Telling, names: string[]): Phrase =>
  joined(
    names.map(
      (name) =>
        say`${code(name)} is ${code(telling.labels.inSentence(variableAt(telling, name)?.value, telling.stop.step))}`,
    ),
    names.length > 2 ? ', ' : ' and ',
  );

/** The running function, as a sentence's subject. */
function subjectOf({ trace, labels, stop }: Telling): Phrase {
  const call = trace.steps.call[stop.step];
  const { name, parameters, args, firstStep } = trace.calls[call];
  if (name === '') return ['The program'];
  if (name !== 'anonymous') return code(labels.ofCall(call));
  const given = parameters.map((each, at) => `${each} = ${labels.inSentence(args[at], firstStep, 24)}`);
  return given.length > 0 ? say`With ${code(given.join(', '))}, the callback` : ['The callback'];
}

function tellPrinting({ trace, stop }: Telling): Phrase {
  const { steps, output } = trace;
  const entries = stop.parts.flatMap((part) => output.slice(steps.printed[part - 1], steps.printed[part]));
  if (entries.length === 0) return [];
  const text = entries
    .map((entry) => entry.text)
    .join(' ')
    .trim()
    .replace(/\s*\n\s*/g, ' ');
  if (text === '') return ['Prints white space'];
  return say`Prints ${code(text.length > LONGEST_PRINT ? `${text.slice(0, LONGEST_PRINT)}…` : text)}`;
}

/** What a method did to its object. One too long to spell could hide the very part that changed. */
function tellChange(
  { trace, labels, stop }: Telling,
  { target, method, key }: Access,
  call: Phrase,
  owner: string,
): Phrase {
  const [before, after] = [stop.parts[0] - 1, stop.step].map((step) => stateAt(trace, refOf(target), step));
  const old = before?.kind === 'map' && method === 'set' ? valueUnder(before, key) : undefined;
  if (old) return say`${call} replaces ${code(labels.inSentence(old.value, stop.step))}`;
  const text = labels.inSentence(target, stop.step);
  if (!text.includes('…')) return say`After ${call}, ${code(owner)} is ${code(text)}`;
  if (before && after && before.size !== after.size && after.kind !== 'object')
    return say`After ${call}, the size of ${code(owner)} is ${String(after.size)}`;
  return say`${call} changes ${code(owner)}`;
}

/** A statement that is there for its effect, which is nearly always a call. */
function tellDeed(telling: Telling, whole: Term): Phrase {
  const { trace, stop, workings } = telling;
  const term = workings.taken(whole);
  if (tellPrinting(telling).length > 0) return [];
  if (term.kind === 'logic') return workings.test(term);
  if (term.kind !== 'call')
    return term.probe === undefined ? [] : say`${code(term.text)} is ${code(workings.valueOf(term))}`;
  const isWrittenInPlace = /^\((async )?(function\b|\(.*=>)/.test(term.text);
  const call = isWrittenInPlace ? ['The call'] : code(workings.filledIn(term));
  const access = accessesAt(trace, stop.step).findLast(({ probe }) => probe.text === term.text);
  const target = access && isObject(access.target) ? access.target : undefined;
  if (access && target && hasChangedOnceSeen(trace, target.ref, stop.parts[0] - 1, stop.step)) {
    const [path] = term.parts?.filter((part) => typeof part !== 'string') ?? [];
    return tellChange(
      telling,
      access,
      call,
      path?.kind === 'path' ? workings.filledIn(path) : access.targetText,
    );
  }
  const result = workings.value(term.probe);
  const isSilent = result === undefined || (isObject(result) && result.ref === target?.ref);
  return isSilent ? say`${call} is done` : say`${call} gives ${code(workings.valueOf(term))}`;
}

function tellClause(telling: Telling, statement: Statement, clause: Clause): Phrase {
  const { trace, labels, stop, workings } = telling;
  const kind = kindAt(trace, stop.step);
  const isOver = kind === 'line' || kind === 'return';
  switch (clause.kind) {
    case 'declare':
    case 'assign':
    case 'delete': {
      const isPattern = clause.kind === 'declare' && clause.values.length === 0;
      const hasHappened =
        clause.probe === undefined || (isPattern && statement.loop !== trace.steps.statement[stop.step])
          ? isOver
          : workings.isNew(clause.probe);
      return hasHappened ? tellSetting(telling, clause) : [];
    }
    case 'test': {
      if (!workings.isNew(clause.term.probe)) return [];
      const isLoops =
        statement.loop === trace.steps.statement[stop.step] && clause === statement.clauses.at(-1);
      const ends = isLoops && !workings.value(clause.term.probe);
      return say`${workings.test(clause.term)}${ends ? ', so the loop ends' : ''}`;
    }
    case 'each':
      if (workings.isNew(clause.turn))
        return say`${withValues(telling, clause.names)}, the next in ${code(workings.filledIn(clause.term))}`;
      return isOver ? say`${code(workings.filledIn(clause.term))} has nothing to loop over` : [];
    case 'do':
      return isOver ? tellDeed(telling, clause.term as Term) : [];
    case 'switch':
      return isOver && clause.term
        ? say`${code(clause.term.text)} is ${code(workings.valueOf(clause.term))}`
        : [];
    case 'return': {
      if (!isOver) return [];
      if (!clause.term) return say`${subjectOf(telling)} returns`;
      // `(item) => use(item)` is there for what it does.
      const isDeed = trace.calls[trace.steps.call[stop.step]].isBrief && clause.term.kind === 'call';
      if (isDeed && workings.value(clause.term.probe) === undefined) return tellDeed(telling, clause.term);
      const value =
        kind === 'return'
          ? labels.inSentence(trace.calls[trace.steps.call[stop.step]].result, stop.step)
          : workings.valueOf(clause.term);
      const isPlain = workings.taken(clause.term).kind === 'place' && !workings.taken(clause.term).parts;
      return say`${subjectOf(telling)} ${kind === 'return' ? 'returns' : 'will return'} ${code(value)}${isPlain ? [] : workings.source(clause.term)}`;
    }
    case 'yield':
    case 'await':
      if (kind !== 'pause' || (clause.term && !workings.isNew(clause.term.probe))) return [];
      if (clause.kind === 'await')
        return say`${subjectOf(telling)} waits for ${code(clause.term?.text ?? '')}`;
      return say`${subjectOf(telling)} yields${clause.term ? say` ${code(workings.valueOf(clause.term))}` : ''}, and pauses`;
    case 'jump':
      return {
        break: say`${code('break')} skips the rest`,
        continue: say`${code('continue')} goes on to the loop’s next turn`,
        debugger: say`${code('debugger')} is a breakpoint`,
      }[clause.word];
    case 'catch':
      return say`The error is caught${clause.names.length > 0 ? say`: ${withValues(telling, clause.names)}` : ''}`;
    case 'throw':
      return [];
  }
}

/** What ended the step, where no clause says so. */
function tellEnding(telling: Telling, { isBrace, loop, clauses }: Statement): Phrase {
  const { trace, labels, stop, workings } = telling;
  const kind = kindAt(trace, stop.step);
  const { name, parameters, result } = trace.calls[trace.steps.call[stop.step]];
  if (kind === 'enter') {
    const subject = name === 'anonymous' ? ['The callback'] : code(calleeText(name));
    return say`${subject} starts${parameters.length > 0 ? say`: ${withValues(telling, parameters)}` : ''}`;
  }
  if (kind === 'calling') {
    const callee = trace.steps.call.at(stop.step + 1);
    if (callee === undefined || trace.calls[callee].caller !== trace.steps.call[stop.step])
      return ['Makes a call'];
    if (trace.steps.earlier[stop.step + 1] >= 0) return say`Resumes ${code(labels.ofCall(callee))}`;
    return trace.calls[callee].name === 'anonymous'
      ? ['Calls the callback']
      : say`Calls ${code(labels.ofCall(callee))}`;
  }
  if (kind === 'throw') {
    return workings.isNew(THROWN)
      ? say`This line throws ${code(workings.spelled(THROWN))}`
      : ['This line throws an error'];
  }
  if (loop === trace.steps.statement[stop.step] && clauses.length === 0) return ['The loop starts a turn'];
  if (!isBrace) return [];
  if (result !== undefined)
    return say`${subjectOf(telling)} returns ${code(labels.inSentence(result, stop.step))}`;
  return say`${subjectOf(telling)} is done`;
}

/** What happened at a stop, with the values that the program really had. */
export function captionOf(trace: Trace, labels: Labels, stop: Stop): Phrase {
  const kind = kindAt(trace, stop.step);
  if (kind === 'start') return ['The program is about to start.'];
  if (kind === 'end') return [trace.problem?.message ?? 'The program has finished.'];
  const telling = { trace, labels, stop, workings: new Workings(trace, labels, stop) };
  const statement = statementAt(trace, stop.step);
  const orderOf = (clause: Clause): number =>
    telling.workings.orderOf(
      clause.kind === 'test' ? clause.term.probe : 'probe' in clause ? clause.probe : undefined,
    );
  const sentences = [
    ...statement.clauses
      .toSorted((a, b) => orderOf(a) - orderOf(b))
      .map((clause) => tellClause(telling, statement, clause)),
    tellPrinting(telling),
    tellEnding(telling, statement),
  ].filter((sentence) => sentence.length > 0);
  if (sentences.length > 0) return say`${joined(sentences, '. ')}.`;
  const earlier = trace.steps.earlier[stop.parts[0]];
  return earlier >= 0 && kindAt(trace, earlier) === 'pause'
    ? say`${subjectOf(telling)} carries on.`
    : ['Nothing changes.'];
}
