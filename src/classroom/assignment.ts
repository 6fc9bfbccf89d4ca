import * as v from 'valibot';
import { deadlineOf } from './deadline.ts';

export const MOST_ITEMS = 600;
export const LONGEST_TITLE = 200;
export const LONGEST_INSTRUCTIONS = 5000;
export const MOST_POINTS = 1000;
export const MOST_ASSIGNMENTS = 100;

const title = v.pipe(v.string(), v.maxLength(LONGEST_TITLE));

/** A wall-clock time in a zone, so that shifting a term keeps the hour across daylight saving. */
const dueSchema = v.pipe(
  v.object({ local: v.pipe(v.string(), v.isoDateTime()), zone: v.string() }),
  v.check((due) => {
    try {
      return Number.isFinite(deadlineOf(due));
    } catch {
      return false;
    }
  }),
);

/** A section's id stands for reading it. */
export const itemsSchema = v.pipe(
  v.array(
    v.object({
      id: v.pipe(v.string(), v.regex(/^[a-z-]+\/[a-z-]+$/)),
      points: v.pipe(v.number(), v.minValue(0), v.maxValue(MOST_POINTS)),
    }),
  ),
  v.maxLength(MOST_ITEMS),
  v.check((items) => new Set(items.map(({ id }) => id)).size === items.length),
);

export const assignmentSchema = v.object({
  /** Random, and kept through edits, so that hand-ins find their assignment. */
  id: v.pipe(v.string(), v.regex(/^[a-z0-9]{6,20}$/)),
  title,
  instructions: v.pipe(v.string(), v.maxLength(LONGEST_INSTRUCTIONS)),
  items: itemsSchema,
  due: v.optional(dueSchema),
  hints: v.boolean(),
  solutions: v.boolean(),
});

export const courseSchema = v.object({
  title,
  assignments: v.pipe(v.array(assignmentSchema), v.maxLength(MOST_ASSIGNMENTS)),
});

export type Assignment = v.InferOutput<typeof assignmentSchema>;
export type Items = Assignment['items'];
export type Course = v.InferOutput<typeof courseSchema>;

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => (byte % 36).toString(36)).join('');
}

export function newAssignment(title: string): Assignment {
  return { id: newId(), title, instructions: '', items: [], hints: true, solutions: false };
}

export const titleOf = ({ title }: { title: string }): string => title.trim() || 'Untitled';

/** Rounded, because points such as 0.1 and 0.2 do not add up exactly. */
export const sum = (values: number[]): number =>
  Math.round(values.reduce((total, value) => total + value, 0) * 100) / 100;

export const pointsOf = (items: { points: number }[]): number => sum(items.map(({ points }) => points));
