import type { LearnedSlot } from '../infer/slots.ts';
import { filled, onlyIf, type Options } from '../inputs/options.ts';
import type { Operation } from '../plan/plan.ts';
import { itemFor, type Context } from './context.ts';
import { makeArguments } from './make.ts';

/** An operation of a structure, with what it takes. */
export interface Method extends Operation {
  slots: LearnedSlot[];
}

/** The key of each call in a row. Infinity stands for one word of n letters. */
export type Keys = (call: number) => number;

export const LONG = Infinity;

export const isKeyLike = ({ shape }: LearnedSlot): boolean =>
  ['number', 'text', 'unknown', 'bigint', 'record', 'tuple', 'oneOf', 'boolean'].includes(shape.kind);

/** The keys that fill a structure: 0 to n − 1, which serve as indexes too. */
export function fillingKeys(n: number, { families }: Context): number[] {
  const rising = (): number[] => filled(n, (index) => index);
  return families.oneOf({
    'keys added at random': () => families.random.shuffled(rising()),
    'keys added in order': rising,
    'keys added in reverse': () => rising().reverse(),
    'one key added n times': () => filled(n, () => 0),
  });
}

export function callingKeys(keys: number[], takesLongWords: boolean): Options<Keys> {
  const n = keys.length;
  return {
    'each key that it holds': () => (call) => keys[(call * 7919) % n],
    'ever larger keys': () => (call) => n + call,
    'ever smaller keys': () => (call) => -1 - call,
    'the first key added': () => () => keys[0],
    'the last key added': () => () => keys[n - 1],
    'the key 0': () => () => 0,
    'the key 1': () => () => 1,
    'the key n − 2': () => () => Math.max(0, n - 2),
    ...onlyIf(takesLongWords, { 'a word of n letters': () => () => LONG }),
  };
}

/** What a second key is, as the other end of an edge or a range. */
export function partnerOptions(n: number): Options<(key: number) => number> {
  return {
    'with the next key': () => (key) => Math.min(n - 1, key + 1),
    'with the key before': () => (key) => Math.max(0, key - 1),
    'with the key 0': () => () => 0,
    'with the key n − 2': () => () => Math.max(0, n - 2),
  };
}

export function argumentsFor(
  { slots }: Method,
  key: number,
  partner: (key: number) => number,
  n: number,
  context: Context,
): unknown[] {
  let keys = 0;
  const args = slots.map((slot) => {
    if (slot.shape.kind === 'callback') return slot.given?.callback ?? makeArguments([slot], context)[0];
    if (key === LONG) return slot.shape.kind === 'text' ? 'a'.repeat(n) : itemFor(slot.shape, 0, context);
    const rank = keys++ === 1 ? partner(key) : key;
    // Words start further on, to leave room for smaller keys.
    return itemFor(slot.shape, slot.shape.kind === 'text' ? n + rank : rank, context);
  });
  return slots.at(-1)?.isRest ? [...args.slice(0, -1), ...(args.at(-1) as unknown[])] : args;
}
