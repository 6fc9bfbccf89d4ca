import { sectionsOf, type BookIndex, type SectionEntry, type TaskEntry } from '../book/model.ts';
import type { Assignment, Items } from './assignment.ts';

/** Something that can be assigned. */
export interface Assignable extends TaskEntry {
  kind: 'reading' | 'question' | 'exercise';
  section: SectionEntry;
}

export type Assigned = Assignable & { points: number };

/** By id, in the book's order. */
export type Catalog = Map<string, Assignable>;

const POINTS = { reading: 0, question: 1, exercise: 5 };

export function assignablesIn(section: SectionEntry): Assignable[] {
  const as =
    (kind: Assignable['kind']) =>
    ({ id, title, url, minutes }: TaskEntry): Assignable => ({ id, title, url, minutes, kind, section });
  return [
    as('reading')(section),
    ...section.questions.map(as('question')),
    ...section.exercises.map(as('exercise')),
  ];
}

export function catalogOf(book: BookIndex): Catalog {
  return new Map(
    sectionsOf(book)
      .flatMap(assignablesIn)
      .map((item) => [item.id, item]),
  );
}

/** The items with `picked` added, in the book's order. Points that were set are kept. */
export function itemsWith(items: Items, picked: Assignable[], catalog: Catalog): Items {
  const added = picked
    .filter(({ id }) => !items.some((item) => item.id === id))
    .map(({ id, kind }) => ({ id, points: POINTS[kind] }));
  const order = [...catalog.keys()];
  return [...items, ...added].sort((a, b) => order.indexOf(a.id) - order.indexOf(b.id));
}

/** The items that the book still has, and the ids of those that it does not. */
export function resolveItems(
  { items }: Assignment,
  catalog: Catalog,
): { known: Assigned[]; missing: string[] } {
  return {
    known: items.flatMap(({ id, points }) => {
      const item = catalog.get(id);
      return item ? { ...item, points } : [];
    }),
    missing: items.map(({ id }) => id).filter((id) => !catalog.has(id)),
  };
}

/** Notes on picks that rely on a section which neither this assignment nor an earlier one has. */
export function unmetNeeds(
  assignment: Assignment,
  earlier: Assignment[],
  catalog: Catalog,
): { needed: Assignable; by: string }[] {
  const assigned = new Set([assignment, ...earlier].flatMap(({ items }) => items.map(({ id }) => id)));
  const needs = new Map<string, { needed: Assignable; by: string }>();
  for (const { kind, section, title } of resolveItems(assignment, catalog).known) {
    for (const id of kind === 'reading' ? section.needs : [section.id]) {
      const needed = catalog.get(id);
      if (needed && !assigned.has(id) && !needs.has(id)) needs.set(id, { needed, by: title });
    }
  }
  return [...needs.values()];
}

export function formatMinutes(minutes: number): string {
  return minutes < 90 ? `${minutes} min` : `${Math.round(minutes / 30) / 2} h`;
}
