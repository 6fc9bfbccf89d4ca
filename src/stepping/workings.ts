import { isSameStored } from '../engine/trace/contents.ts';
import type { Term } from '../engine/trace/script.ts';
import type { Stored, Trace } from '../engine/trace/trace.ts';
import { isObject } from '../engine/values/fields.ts';
import type { Labels } from '../scene/labels.ts';
import { code, joined, say, type Phrase } from './phrase.ts';
import type { Stop } from './stop.ts';

/** How far back a statement's earlier parts are searched for its values. */
const MOST_PARTS = 400;
const OPERAND_ROOM = 24;
const OPERATOR = /^(sum|not|logic|fallback)$/;

const innerOf = ({ parts = [] }: Term): Term[] => parts.filter((part) => typeof part !== 'string');

/** The values that one run of a statement worked out, and how to put them in words. */
export class Workings {
  readonly #labels: Labels;
  readonly #notes = new Map<number, { value: Stored; step: number; order: number; isNew: boolean }>();

  constructor({ steps, notes }: Trace, labels: Labels, { step, previous }: Stop) {
    this.#labels = labels;
    for (let part = step, count = 0; part > 0 && count < MOST_PARTS; part = steps.earlier[part], count++) {
      for (let at = steps.noted[part] - 1; at >= steps.noted[part - 1]; at--) {
        const note = { value: notes.value[at], step: part, order: at, isNew: part > previous };
        if (!this.#notes.has(notes.probe[at])) this.#notes.set(notes.probe[at], note);
      }
    }
  }

  has(probe: number | undefined): boolean {
    return probe !== undefined && this.#notes.has(probe);
  }

  /** Whether it reported during this stop, and not in an earlier part of the statement. */
  isNew(probe: number | undefined): boolean {
    return this.#notes.get(probe ?? NaN)?.isNew ?? false;
  }

  /** Lower for what reported earlier. What did not report comes last. */
  orderOf(probe: number | undefined): number {
    return this.#notes.get(probe ?? NaN)?.order ?? Number.MAX_SAFE_INTEGER;
  }

  value(probe: number | undefined): Stored {
    return this.#notes.get(probe ?? NaN)?.value;
  }

  spelled(probe: number | undefined, room?: number): string {
    const note = this.#notes.get(probe ?? NaN);
    return note ? this.#labels.inSentence(note.value, note.step, room) : '…';
  }

  /** A term's value. A part that was skipped is `…`. */
  valueOf(term: Term, room?: number): string {
    return term.probe === undefined ? term.text : this.spelled(term.probe, room);
  }

  /** The branch that a `?:` took, and any other term as it is. */
  taken(term: Term): Term {
    if (term.kind !== 'choice') return term;
    const [test, yes, no] = innerOf(term);
    return this.taken(this.value(test.probe) ? yes : no);
  }

  /** A place or a call with its indexes and arguments filled in, as `table[2][3]`. */
  filledIn(term: Term): string {
    const fill = (part: Term): string =>
      part.kind === 'path' ? this.filledIn(part) : this.has(part.probe) ? this.#operand(part) : part.text;
    return term.parts?.map((part) => (typeof part === 'string' ? part : fill(part))).join('') ?? term.text;
  }

  /** A sum with the values of its operands, as `50 < 63`. */
  workedOut(whole: Term): string {
    const term = this.taken(whole);
    if (!OPERATOR.test(term.kind) || !term.parts || (term.probe !== undefined && !this.has(term.probe)))
      return this.#operand(term);
    const operand = (part: Term): string => {
      const text = part.kind === 'choice' ? this.valueOf(part, OPERAND_ROOM) : this.workedOut(part);
      // Otherwise `5 - -3` would be hard to read, and `-3 ** 2` wrong.
      const isAfterSign = /[-+*] ?$/.test(String(term.parts?.[term.parts.indexOf(part) - 1]));
      return /^-[\w.]+$/.test(text) && (isAfterSign || term.text.includes('**')) ? `(${text})` : text;
    };
    return term.parts.map((part) => (typeof part === 'string' ? part : operand(part))).join('');
  }

  /** Where a value came from, as the end of a sentence, if the value itself does not say. */
  source(whole: Term): Phrase {
    const term = this.taken(whole);
    if (term.kind === 'place') return say`, the value of ${code(this.filledIn(term))}`;
    if (term.kind === 'call')
      return term.text.startsWith('new ') ? [] : say`, the result of ${code(this.filledIn(term))}`;
    const [left] = innerOf(term);
    const value = this.value(term.probe);
    const isLefts =
      typeof value !== 'boolean' && this.has(left?.probe) && isSameStored(this.value(left.probe), value);
    if ((term.kind === 'logic' || term.kind === 'fallback') && isLefts) return this.source(left);
    const worked = this.workedOut(term);
    return OPERATOR.test(term.kind) && worked !== this.valueOf(term) ? say`, which is ${code(worked)}` : [];
  }

  /** As an index, an argument or an operand: a long value says less than the name that it has. */
  #operand(term: Term): string {
    const value = this.valueOf(term, OPERAND_ROOM);
    const isNode = /^node [^…]+$/.test(value);
    // Nor would an object that a call has since changed be what was passed.
    const isNamed =
      term.kind === 'place' && ((isObject(this.value(term.probe)) && !isNode) || /.…/.test(value));
    return isNamed ? this.filledIn(term) : value;
  }

  /** Each part of a condition that was looked at, with its values. */
  test(term: Term): Phrase {
    if (term.kind === 'logic') {
      const looked = innerOf(term).filter(({ probe }) => probe === undefined || this.has(probe));
      return joined(
        looked.map((part) => this.test(part)),
        '; ',
      );
    }
    const value = this.value(term.probe);
    const outcome = String(Boolean(value));
    if (term.kind === 'literal') return say`The test is always ${code(term.text)}`;
    const [operand] = innerOf(term);
    if (term.kind === 'not' && /^(place|call)$/.test(operand.kind)) {
      return say`${code(this.filledIn(operand))} is ${code(this.valueOf(operand))}, so ${code(term.text)} is ${outcome}`;
    }
    const isSum = term.kind === 'sum' || term.kind === 'not';
    const name = code(isSum ? term.text : this.filledIn(term));
    if (typeof value === 'boolean')
      return isSum ? say`${name} is ${code(this.workedOut(term))}, ${outcome}` : say`${name} is ${outcome}`;
    return say`${name} is ${code(this.valueOf(term))}, which counts as ${outcome}`;
  }
}
