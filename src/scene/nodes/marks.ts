import type { Tone } from '../../drawing/shapes.ts';
import { groupsOf } from '../../engine/collections.ts';
import { entriesIn, isSameStored, refOf, stateAt, type Entry } from '../../engine/trace/contents.ts';
import { countUpTo, type Access } from '../../engine/trace/replay.ts';
import type { Stored, Trace } from '../../engine/trace/trace.ts';
import { isDirect, type Link } from './links.ts';

const KEYED_METHODS = ['get', 'has', 'set', 'add'];

/** For what has not changed, so a write of the value that was there counts as a look. */
const toneOf = (accesses: Access[]): Tone | undefined => (accesses.length > 0 ? 'look' : undefined);

/** Whether an access was to this place. An object's keys are text even where the code gives a number. */
function isAt({ kind, method = '', key }: Access, place: Stored): boolean {
  if (kind === 'call' && !KEYED_METHODS.includes(method)) return false;
  return isSameStored(key, place) || (typeof key === 'number' && String(key) === place);
}

/** What a stop read and wrote, and what the calls that it stepped over changed. */
export class Marks {
  readonly #trace: Trace;
  readonly #step: number;
  readonly #previous: number;
  readonly #byTarget: Map<number, Access[]>;

  constructor(trace: Trace, step: number, previous: number, accesses: Access[]) {
    this.#trace = trace;
    this.#step = step;
    this.#previous = previous;
    this.#byTarget = groupsOf(accesses, ({ target }) => refOf(target));
  }

  /** The objects that were reached into, the latest first. */
  get touched(): number[] {
    return [...this.#byTarget.keys()].reverse();
  }

  ofNode(id: number): Tone | undefined {
    return this.#before(id) ? 'changed' : toneOf(this.#on(id).filter(({ kind }) => kind !== 'call'));
  }

  ofPlace(id: number, [key, value]: Entry): Tone | undefined {
    const isNew = this.#before(id)?.every(
      (old) => !isSameStored(old[0], key) || !isSameStored(old[1], value),
    );
    return isNew ? 'changed' : toneOf(this.#on(id).filter((access) => isAt(access, key)));
  }

  ofLink(link: Link): Tone | undefined {
    const { holder, key, carrier, to } = link;
    const isItem = (value: Stored): boolean => refOf(value) === (carrier ?? to);
    if (isDirect(link)) return this.ofPlace(holder, [key, { ref: to }]);
    // An item that only moved along in its array is the same link.
    if (this.#before(holder)?.every((old) => !old.some(isItem))) return 'changed';
    return toneOf([
      ...this.#on(holder).filter(
        (access) => isAt(access, key) || (access.kind === 'call' && isItem(access.value)),
      ),
      ...(carrier === undefined ? [] : this.#on(carrier)),
    ]);
  }

  /** What an object held at the stop before, if it has changed since or is new. */
  #before(id: number): Entry[] | undefined {
    const { from } = this.#trace.objects[id];
    const latest = from[countUpTo(from, this.#step) - 1];
    return latest > this.#previous ? entriesIn(stateAt(this.#trace, id, this.#previous)) : undefined;
  }

  #on(id: number): Access[] {
    return this.#byTarget.get(id) ?? [];
  }
}
