import { folded, type RosterEntry } from '../roster/entry.ts';
import { isOneSlip } from './names.ts';

/** An id or an email, without what people add or drop in typing it. */
export function idKey(id: string): string {
  const text = folded(id).replace(/^(#|mailto:)|\s/g, '');
  return /^[\d./-]+$/.test(text) ? text.replace(/\D/g, '').replace(/^0+(?=.)/, '') : text;
}

const mailbox = (email: string): string => email.split('@')[0];
const domainOf = (email: string): string => idKey(email).split('@')[1] ?? '';
/** The number in an id such as `s0123456`. */
const numberIn = (id: string): string => /^[a-z]{0,3}-?0*(\d{4,})$/.exec(idKey(id))?.[1] ?? '';

/** Looks students up by what they typed as an id. The strictest comparison that finds anyone wins. */
export function idIndex(roster: RosterEntry[]): (typed: string) => RosterEntry[] {
  const comparisons: [(entry: RosterEntry) => string[], (typed: string) => string][] = [
    [({ id, email, login }) => [id, email, login].map(folded), folded],
    [({ id, email, login }) => [id, email, login].map(idKey), idKey],
    [({ id, email, login, canvasId }) => [id, mailbox(email), mailbox(login), canvasId].map(idKey), idKey],
    [({ id, email, login }) => (email ? [] : [id, login].map(idKey)), (typed) => idKey(mailbox(typed))],
    [({ id }) => [numberIn(id)], numberIn],
  ];
  const lookUps = comparisons.map(([keysOf, keyOfTyped]) => {
    const pairs = roster.flatMap((entry) =>
      [...new Set(keysOf(entry))].filter(Boolean).map((key) => ({ key, entry })),
    );
    const byKey = Map.groupBy(pairs, ({ key }) => key);
    return (typed: string) => byKey.get(keyOfTyped(typed))?.map(({ entry }) => entry);
  });
  return (typed) => lookUps.map((lookUp) => lookUp(typed)).find(Boolean) ?? [];
}

export function isSlipFor(typed: string, { id, email, login }: RosterEntry): boolean {
  return [id, email, login].some(
    (each) => each && (isOneSlip(folded(typed), folded(each)) || isOneSlip(idKey(typed), idKey(each))),
  );
}

/** Whether an id that is nobody's looks like this student's kind of id, and so contradicts the roster. */
export function contradicts(typed: string, entry: RosterEntry): boolean {
  if (isSlipFor(typed, entry)) return true;
  if (typed.includes('@')) return domainOf(typed) === domainOf(entry.email);
  const shape = (id: string): string => folded(id).replace(/\d/g, '0').replace(/\p{L}/gu, 'a');
  return /\d/.test(typed) && [entry.id, entry.login].some((each) => shape(each) === shape(typed));
}
