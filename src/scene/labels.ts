import { textOf } from '../drawing/shapes.ts';
import { entriesIn, hasParts, refOf, stateAt, valueIn } from '../engine/trace/contents.ts';
import type { Snapshot, Stored, Trace } from '../engine/trace/trace.ts';
import { preview } from '../engine/values/preview.ts';
import { Census, type Family } from './nodes/census.ts';

const ROOM = 14;
const SENTENCE_ROOM = 44;
const ARGUMENT_ROOM = 20;
const MOST_DEPTH = 3;
const MOST_ITEMS = 40;

/** As many whole items as fit, and at least one. `size` is how many there are in all. */
function listed<T>(items: T[], size: number, room: number, write: (item: T) => string): string {
  const texts: string[] = [];
  let length = 0;
  for (const item of items) {
    const text = write(item);
    length += text.length + 2;
    if (texts.length > 0 && length > room + (texts.length + 1 === size ? 3 : -1)) break;
    texts.push(text);
  }
  return [...texts, ...(texts.length < size ? ['…'] : [])].join(', ');
}

const isFilled = (value: Stored): boolean => value !== undefined && value !== null && value !== '';

/** Too long to read, and only there to stand for infinity. */
const EXTREMES = new Map<Stored, string>([
  [Number.MAX_VALUE, 'MAX'],
  [-Number.MAX_VALUE, '-MAX'],
  [Number.MAX_SAFE_INTEGER, 'MAX'],
  [Number.MIN_SAFE_INTEGER, '-MAX'],
]);

function plainText(stored: Stored, room: number): string {
  const text = textOf(stored, room);
  const isRounded = Number.isFinite(stored) && Number(text) !== stored;
  return EXTREMES.get(stored) ?? (isRounded ? `≈${text}` : text);
}

const partless = (state: Snapshot | undefined): string =>
  state?.kind === 'function' ? `ƒ ${state.name}`.trim() : (state?.name ?? '…');

/** A function's name as a call spells it: `new Node` for a constructor. */
export const calleeText = (name: string): string => name.replace(/^(.+)\.constructor$/, 'new $1');

/** Short names for a program's values. */
export class Labels {
  readonly #trace: Trace;

  constructor(trace: Trace) {
    this.#trace = trace;
  }

  /** For a box in a picture: a node by its value, a record by the fields that differ among its kind. */
  ofStored(stored: Stored, step: number, room = ROOM): string {
    return this.#brief(stored, step, room, 0);
  }

  /** An array in as little room as can be, such as `[1,2,3]`. */
  ofList(stored: Stored, step: number, room = ROOM): string {
    return this.#brief(stored, step, room + 4, 1).replaceAll(', ', ',');
  }

  /** As code would spell it, but a node as `node 3`. */
  inSentence(stored: Stored, step: number, room = SENTENCE_ROOM): string {
    return this.#spell(stored, step, room, 0);
  }

  /** Such as `fib(3)`, `new Node(30)` or `size(node 2)`. A long argument goes by its parameter's name. */
  ofCall(call: number): string {
    const { name, file, args, parameters, firstStep } = this.#trace.calls[call];
    if (name === '') return file;
    const texts = args.map((arg, at) => {
      const text = this.inSentence(arg, firstStep, ARGUMENT_ROOM);
      return (text.includes('…') || text.length > ARGUMENT_ROOM + 4) && parameters[at]
        ? parameters[at]
        : text;
    });
    return `${calleeText(name)}(${texts.join(', ')})`;
  }

  /** What a node holds. It is empty if the node holds nothing but links. */
  ownText(id: number, step: number, room = ROOM): string {
    return this.#ownText(id, step, room, 0);
  }

  /** The plain field that names a node whose label is empty, and is not just waiting to be filled. */
  standInOf(id: number, step: number): string | undefined {
    const family = Census.of(this.#trace).familyOf(id);
    if (!family || family.isKeyed) return undefined;
    const [now, last] = [step, Infinity].map((at) => stateAt(this.#trace, id, at));
    if (family.label.some((field) => isFilled(valueIn(now, field)) || isFilled(valueIn(last, field))))
      return undefined;
    return family.notes.find((field) => {
      const value = valueIn(now, field);
      return isFilled(value) && refOf(value) < 0 && typeof value !== 'boolean';
    });
  }

  #ownText(id: number, step: number, room: number, depth: number): string {
    const state = stateAt(this.#trace, id, step);
    const standIn = this.standInOf(id, step);
    const fields = standIn ? [standIn] : (Census.of(this.#trace).familyOf(id)?.label ?? []);
    return fields
      .map((field) => valueIn(state, field))
      .filter((value) => value !== undefined && value !== null)
      .map((value) => this.#brief(value, step, refOf(value) < 0 ? room : Math.max(room, ROOM), depth + 1))
      .join(',');
  }

  #nodeText(id: number, family: Family, step: number, room: number, depth: number): string {
    const own = this.#ownText(id, step, room, depth);
    const path = own === '' && family.isKeyed ? Census.of(this.#trace).pathTo(id, family) : undefined;
    if (!path) return own;
    return path.length === 0
      ? 'root'
      : textOf(path.join(path.every(({ length }) => length === 1) ? '' : '/'), room);
  }

  #brief(stored: Stored, step: number, room: number, depth: number): string {
    const id = refOf(stored);
    if (id < 0) return depth > 0 && stored === undefined ? 'undefined' : plainText(stored, room);
    const state = stateAt(this.#trace, id, step);
    if (!state || !hasParts(state)) return textOf(partless(state), room);
    if (depth >= MOST_DEPTH) return '…';
    const census = Census.of(this.#trace);
    const family = census.familyOf(id);
    if (family) return this.#nodeText(id, family, step, room, depth) || '•';
    const inner = (value: Stored): string => this.#brief(value, step, Math.max(4, room - 6), depth + 1);
    const entries = entriesIn(state, MOST_ITEMS);
    if (state.kind === 'array' || state.kind === 'set') {
      const items = listed(entries, state.size, room, ([, value]) => inner(value));
      if (state.kind === 'set') return `{${items}}`;
      return state.size === 2 && depth === 0 ? `(${items})` : `[${items}]`;
    }
    const traits = census.traitsOf(id).filter(({ field }) => state.keys?.includes(field));
    // An object with no others like it has only its fields' names to explain it.
    const isAlone = state.name === '' && !traits.some(({ differs }) => differs);
    if (traits.length === 0 || isAlone)
      return state.size === 0 && state.kind === 'object' && state.name
        ? state.name
        : `{${listed(entries, state.size, room, ([key, value]) => `${inner(key)}: ${inner(value)}`)}}`;
    const telling = traits.some(({ differs }) => differs) ? traits.filter(({ differs }) => differs) : traits;
    const texts = telling.map(({ field }) => inner(valueIn(state, field)));
    return texts.length === 1 ? texts[0] : `(${listed(texts, texts.length, room, (text) => text)})`;
  }

  #spell(stored: Stored, step: number, room: number, depth: number): string {
    const id = refOf(stored);
    if (id < 0) return preview(stored, room);
    const state = stateAt(this.#trace, id, step);
    if (!state || !hasParts(state)) return partless(state);
    const family = Census.of(this.#trace).familyOf(id);
    if (family) {
      const text = this.#nodeText(id, family, step, ROOM, 0);
      return text === '' ? 'a node' : `node ${text}`;
    }
    if (depth >= MOST_DEPTH) return '…';
    const inner = (value: Stored): string => this.#spell(value, step, Math.max(8, room - 12), depth + 1);
    const items = listed(entriesIn(state, MOST_ITEMS), state.size, room, ([key, value]) => {
      if (state.kind === 'map') return `${inner(key)} → ${inner(value)}`;
      return state.kind === 'object' ? `${String(key)}: ${inner(value)}` : inner(value);
    });
    if (state.kind === 'array') return `[${items}]`;
    return `${{ map: 'Map', set: 'Set' }[state.kind as string] ?? state.name} {${items}}`.trim();
  }
}
