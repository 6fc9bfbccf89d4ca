import type { CallRecord } from '../drawing/calls.ts';
import { addTo } from '../engine/collections.ts';
import { entriesIn, isSameStored, refOf, stateAt, valueIn } from '../engine/trace/contents.ts';
import { kindAt } from '../engine/trace/replay.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import type { Visit } from './call-tree-recursion.ts';
import { calleeText, type Labels } from './labels.ts';

/** Something that tells the calls of one function apart. */
interface Telling {
  name: string;
  /** Set if it is no parameter. */
  isOutside?: boolean;
  valueAt(visit: Visit): Stored;
}

const LABEL_ROOM = 24;
const RESULT_ROOM = 14;

/** Labels the calls of one recursion by what varies among them. */
export class CallLabels {
  readonly #trace: Trace;
  readonly #labels: Labels;
  readonly #telling = new Map<number, Telling[]>();
  readonly #first: Visit[] = [];

  /** `sample` is some of the recursion's calls, the outermost first. */
  constructor(trace: Trace, labels: Labels, sample: Visit[]) {
    this.#trace = trace;
    this.#labels = labels;
    const byRoutine = new Map<number, Visit[]>();
    for (const visit of sample) addTo(byRoutine, visit.routine, visit);
    for (const [routine, visits] of byRoutine) {
      this.#first.push(visits[0]);
      this.#telling.set(routine, this.#findTelling(visits));
    }
  }

  /** Such as `fib(n)`, which says what the labels stand for. */
  get heading(): string {
    const headings = this.#first.map(({ call, routine }) => {
      const telling = this.#telling.get(routine) ?? [];
      const names = telling.filter(({ isOutside }) => !isOutside).map(({ name }) => name);
      const outside = telling.find(({ isOutside }) => isOutside);
      const list = names.length > 0 ? `(${names.join(', ')})` : '';
      return `${calleeText(this.#trace.calls[call].name)}${list}${outside ? ` with ${outside.name}` : ''}`;
    });
    return headings.join(' and ');
  }

  of(visit: Visit): string {
    const { name, firstStep } = this.#trace.calls[visit.call];
    const telling = this.#telling.get(visit.routine) ?? [];
    const room = Math.max(12, LABEL_ROOM / telling.length);
    const text = telling.map(({ valueAt }) => this.#text(valueAt(visit), firstStep, room)).join(', ');
    return this.#first.length > 1 || text === '' ? `${calleeText(name)}(${text})` : text;
  }

  /** How it has ended by this step, if it has. */
  endOf({ lastCall }: Visit, step: number): Pick<CallRecord, 'result' | 'hasThrown'> {
    const { lastStep, result } = this.#trace.calls[lastCall];
    if (lastStep === undefined || lastStep > step || kindAt(this.#trace, lastStep) === 'pause') return {};
    if (kindAt(this.#trace, lastStep) === 'throw') return { hasThrown: true };
    return { result: result === undefined ? '' : this.#text(result, lastStep, RESULT_ROOM) };
  }

  #text(value: Stored, step: number, room: number): string {
    // A word needs no quotes, unless it could be taken for a value of another type.
    const isWord = typeof value === 'string' && /^(?!null|true|false|undefined|NaN)\p{L}+$/u.test(value);
    if (value === undefined || (typeof value === 'string' && !isWord))
      return this.#labels.inSentence(value, step, room);
    if (stateAt(this.#trace, refOf(value), step)?.kind !== 'array')
      return this.#labels.ofStored(value, step, room);
    return this.#labels.ofList(value, step, room);
  }

  #findTelling(visits: Visit[]): Telling[] {
    const { calls } = this.#trace;
    const { parameters, scopes, firstStep } = calls[visits[0].call];
    const variableOf = (name: string, scope: number): Telling => ({
      name,
      valueAt: ({ call }) =>
        valueIn(stateAt(this.#trace, calls[call].scopes[scope]?.object, calls[call].firstStep), name),
    });
    const given = parameters.map((name, at): Telling => ({
      name,
      valueAt: ({ call }) => calls[call].args[at],
    }));
    const varies = ({ valueAt }: Telling): boolean =>
      visits.some((visit) => !isSameStored(valueAt(visit), valueAt(visits[0])));
    const telling = [variableOf('this', 0), ...given].filter(
      (each) => varies(each) || this.#isPath(each, visits),
    );
    // The choices made so far may be kept just outside the function.
    const around = entriesIn(stateAt(this.#trace, scopes[1]?.object, firstStep)).map(([name]) =>
      variableOf(String(name), 1),
    );
    const hasObject = telling.some(({ valueAt }) => visits.some((visit) => refOf(valueAt(visit)) >= 0));
    const path = hasObject ? undefined : around.find((each) => this.#isPath(each, visits));
    if (path) return [...telling, { ...path, isOutside: true }];
    if (telling.length > 0) return telling;
    return visits.length === 1 ? given.filter(({ valueAt }) => refOf(valueAt(visits[0])) < 0) : [];
  }

  /** Whether it is one array that holds a choice for each call under way, unlike a memo or a list of results. */
  #isPath({ valueAt }: Telling, visits: Visit[]): boolean {
    const sizes = new Map<Visit | undefined, number>();
    for (const visit of visits) {
      const state = stateAt(this.#trace, refOf(valueAt(visit)), this.#trace.calls[visit.call].firstStep);
      if (state?.kind !== 'array' || state.size > visit.depth + 1) return false;
      sizes.set(visit, state.size);
    }
    const growths = visits.flatMap((visit) =>
      sizes.has(visit.parent) ? (sizes.get(visit) as number) - (sizes.get(visit.parent) as number) : [],
    );
    const inOrder = visits.toSorted((a, b) => a.call - b.call).map((visit) => sizes.get(visit) as number);
    const shrinks = inOrder.some((size, at) => size < inOrder[at - 1]);
    const isSteady =
      growths.every((growth) => growth === 1) || (shrinks && growths.every((growth) => growth >= 0));
    return growths.length > 0 && isSteady;
  }
}
