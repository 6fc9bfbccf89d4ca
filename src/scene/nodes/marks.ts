import type { Tone } from '../../drawing/shapes.ts';
import type { Access } from '../../engine/trace/replay.ts';
import type { Stored } from '../../engine/trace/trace.ts';
import { isDirect, type Link } from './links.ts';
import { addTo, isSameStored, refOf } from './stored.ts';

const ADDING = new Set(['push', 'unshift', 'add', 'set']);

const changes = ({ kind, method = '' }: Access): boolean => kind === 'write' || ADDING.has(method);

const toneOf = (accesses: Access[]): Tone | undefined =>
  accesses.length === 0 ? undefined : accesses.some(changes) ? 'changed' : 'look';

/** Whether an access was to this place. An object's keys are text even where the code gives a number. */
function isAt({ kind, method, key }: Access, place: Stored): boolean {
  if (kind === 'call' && !['get', 'has', 'set', 'add'].includes(method ?? '')) return false;
  return isSameStored(key, place) || (typeof key === 'number' && String(key) === place);
}

/** What a stop read and wrote. */
export class Marks {
  readonly #byTarget = new Map<number, Access[]>();

  constructor(accesses: Access[]) {
    for (const access of accesses) addTo(this.#byTarget, refOf(access.target), access);
  }

  /** The objects that were reached into, the latest first. */
  get touched(): number[] {
    return [...this.#byTarget.keys()].reverse();
  }

  ofNode(id: number): Tone | undefined {
    return toneOf(this.#on(id).filter(({ kind }) => kind !== 'call'));
  }

  ofPlace(id: number, key: Stored): Tone | undefined {
    return toneOf(this.#on(id).filter((access) => isAt(access, key)));
  }

  ofLink(link: Link): Tone | undefined {
    const item = link.carrier ?? link.to;
    const carries = (access: Access): boolean =>
      access.kind === 'call' &&
      !isDirect(link) &&
      [access.key, access.value].some((each) => refOf(each) === item);
    return toneOf([
      ...this.#on(link.holder).filter((access) => isAt(access, link.key) || carries(access)),
      ...(link.carrier === undefined ? [] : this.#on(link.carrier)),
    ]);
  }

  #on(id: number): Access[] {
    return this.#byTarget.get(id) ?? [];
  }
}
