import { tasksOf } from '../book/model.ts';
import { newAssignment, type Course } from './assignment.ts';
import { itemsWith, type Catalog } from './catalog.ts';
import { shiftedBy, type Due } from './deadline.ts';

export interface Plan {
  title: string;
  /** Chapter and section ids, by the week's title. */
  weeks: Record<string, string>;
  /** How many of each section's exercises to assign, from the first. */
  exercises: number;
}

export const PLANS: Plan[] = [
  {
    title: '14-week course',
    exercises: 2,
    weeks: {
      'Arrays and searching': 'arrays searching',
      'Big O': 'big-o',
      'Quadratic time and constant factors': 'quadratic-time constant-factors',
      'The average case, stacks and queues': 'average-case stacks-and-queues',
      'Hash tables': 'hash-tables',
      Recursion: 'recursion',
      'Divide and conquer': 'divide-and-conquer',
      'Linked lists': 'linked-lists',
      'Search trees': 'trees/vocabulary trees/search-and-insert trees/deletion',
      'Traversal, balance and heaps': 'trees/traversal trees/balancing trees/heaps',
      'Searching graphs': 'graphs/representations graphs/breadth-first graphs/depth-first',
      'Cheapest routes and space': 'graphs/dijkstra graphs/graph-databases space',
      'Pointers and windows':
        'two-pointers/in-place two-pointers/pair-sums subarrays/sliding-window subarrays/prefix-sums',
      'Dynamic programming': 'dynamic-programming',
    },
  },
  {
    title: '4-week interview preparation',
    exercises: 1,
    weeks: {
      'Costs, maps and pointers':
        'searching/binary-search big-o/reading-code hash-tables/maps-and-sets hash-tables/map-patterns stacks-and-queues two-pointers/in-place two-pointers/pair-sums',
      'Recursion, windows and rank':
        'recursion/branching divide-and-conquer/quickselect divide-and-conquer/merge-sort subarrays order-and-rank/rotated-search',
      'Lists, trees and graphs':
        'linked-lists/singly-linked trees/search-and-insert trees/traversal trees/heaps graphs/breadth-first graphs/depth-first order-and-rank/top-k matrices/grid-search',
      'Dynamic programming and the interview': 'dynamic-programming strings/tries interviews',
    },
  },
];

export function courseFrom(plan: Plan, catalog: Catalog, firstDue: Due): Course {
  const assignments = Object.entries(plan.weeks).map(([title, ids], week) => {
    const picked = [...catalog.values()].filter(({ id, kind, section }) => {
      const isInWeek = ids
        .split(' ')
        .some((each) => each === section.id || section.id.startsWith(`${each}/`));
      const place = tasksOf(section).findIndex((task) => task.id === id) - section.questions.length;
      return isInWeek && (kind !== 'exercise' || place < plan.exercises);
    });
    return {
      ...newAssignment(`Week ${week + 1}: ${title}`),
      items: itemsWith([], picked, catalog),
      due: shiftedBy(firstDue, 7 * week),
    };
  });
  return { title: plan.title, assignments };
}
