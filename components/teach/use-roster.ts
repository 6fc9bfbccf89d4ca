import { useEffect } from 'react';
import { recordsOf } from '../../src/classroom/results.ts';
import { rosters, type RosterEntry } from '../../src/classroom/roster/entry.ts';
import type { Teaching } from './use-course.ts';
import type { SavedResults } from './use-results.ts';

export interface SavedRoster {
  roster: RosterEntry[];
  /** An assignment from version 1 can have a roster of its own that differs from the course's. */
  isOwn: boolean;
  save(roster: RosterEntry[]): void;
  dropOwn(): void;
}

const NOBODY: RosterEntry[] = [];

export function useRoster(
  { courseId, course, assignment, saveAssignment }: Teaching,
  { results, change }: SavedResults,
): SavedRoster {
  const ofCourse = rosters.get(courseId);
  const own = recordsOf(results, 'roster').find(({ entries }) => entries.length > 0);
  const isOwn =
    own !== undefined && ofCourse !== undefined && JSON.stringify(ofCourse) !== JSON.stringify(own.entries);
  useEffect(() => {
    if (own && !ofCourse) rosters.set(courseId, own.entries);
  }, [own, ofCourse, courseId]);
  const dropOwn = (): void => own && change({ remove: [own] });
  return {
    roster: own?.entries ?? ofCourse ?? NOBODY,
    isOwn,
    save(roster) {
      if (isOwn) return change({ add: [{ kind: 'roster', entries: roster }] });
      // A course is not saved until its first change.
      if (course.assignments.length === 0) saveAssignment(assignment);
      rosters.set(courseId, roster);
      dropOwn();
    },
    dropOwn,
  };
}
