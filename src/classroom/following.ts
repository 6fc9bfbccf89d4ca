import * as v from 'valibot';
import { resume } from '../storage/frame-name.ts';
import { Store } from '../storage/store.ts';
import { hasLapsed, isSolved, visits } from '../storage/work.ts';
import { listedIn } from './lms/resume.ts';

export const followedSchema = v.object({
  title: v.string(),
  /** From `/assignment/` on. It holds the whole assignment. */
  fragment: v.string(),
  items: v.array(v.object({ id: v.string(), title: v.string(), url: v.string(), points: v.number() })),
  hints: v.boolean(),
  solutions: v.boolean(),
});

/** What the bar on every page needs of an assignment, without the code that unpacks one. */
export type Followed = v.InferOutput<typeof followedSchema>;

/** The assignments that a student has opened, by id. */
export const opened = new Store('assignment', followedSchema);
/** Which of them the bar follows (`following`), and who the student is (`name`, `id`). */
export const student = new Store('student', v.string());

export const isDoneHere = (id: string): boolean => isSolved(id) || visits.get(id)?.isRead === true;
const isDoneInLms = listedIn(resume);
export const isDone = (id: string): boolean => isDoneHere(id) || (isDoneInLms(id) && !hasLapsed(id));

/** From 0 to 100. With no points at all, every item counts alike. */
export function ownScore({ items }: Followed): number {
  const weighted = items.some(({ points }) => points > 0)
    ? items
    : items.map((item) => ({ ...item, points: 1 }));
  const total = (some: Followed['items']): number => some.reduce((sum, { points }) => sum + points, 0);
  return Math.round((10_000 * total(weighted.filter(({ id }) => isDone(id)))) / (total(weighted) || 1)) / 100;
}
