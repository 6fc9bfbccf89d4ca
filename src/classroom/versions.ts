import * as v from 'valibot';
import { Store } from '../storage/store.ts';
import { itemsSchema, type Assignment, type Items } from './assignment.ts';

/**
 * By assignment id: each list of items and points that was sent out, oldest first.
 * An assignment with no record came from elsewhere, and may have been sent.
 */
export const sent = new Store('sent', v.array(itemsSchema));

const versionKey = (items: Items): string => String(items.map(({ id, points }) => `${id} ${points}`).sort());
export const isSameVersion = (a: Items, b: Items): boolean => versionKey(a) === versionKey(b);

export function recordSent({ id, items }: Assignment): void {
  const others = (sent.get(id) ?? []).filter((each) => !isSameVersion(each, items));
  sent.set(id, items.length > 0 ? [...others, items] : others);
}

/** Call before an assignment changes. */
export function recordIfUnknown(assignment: Assignment): void {
  if (!sent.get(assignment.id)) recordSent(assignment);
}

/** The version sent last, if the assignment has changed since. */
export function supersededVersion({ id, items }: Assignment): Items | undefined {
  const last = sent.get(id)?.at(-1);
  return last && !isSameVersion(last, items) ? last : undefined;
}

/** Every version known, oldest first and ending with the current one. Hand-ins bring those sent from elsewhere. */
export function versionsOf(current: Items, sentOut: Items[], answered: Items[]): Items[] {
  const byKey = new Map<string, Items>();
  for (const items of [...answered, ...sentOut, current]) {
    byKey.delete(versionKey(items));
    byKey.set(versionKey(items), items);
  }
  return [...byKey.values()];
}

/** The ids that `current` has gained, lost, or given other points. */
export function changesSince(
  earlier: Items,
  current: Items,
): Record<'added' | 'removed' | 'repriced', string[]> {
  const [before, now] = [earlier, current].map(
    (items) => new Map(items.map(({ id, points }) => [id, points])),
  );
  return {
    added: [...now.keys()].filter((id) => !before.has(id)),
    removed: [...before.keys()].filter((id) => !now.has(id)),
    repriced: [...now.keys()].filter((id) => before.has(id) && before.get(id) !== now.get(id)),
  };
}
