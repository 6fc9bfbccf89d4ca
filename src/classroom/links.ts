import * as v from 'valibot';
import { DAMAGED_LINK, LONGEST_LINK, pack, unpack } from '../links/packed.ts';
import { assignmentSchema, courseSchema, type Assignment, type Course } from './assignment.ts';

const VERSION = 1;

export type Shared = { assignment: Assignment } | { course: Course };

/** What follows `/assignment/` in a link. A fragment is never sent to the host. */
export function fragmentOf(shared: Shared): string {
  const fragment =
    'course' in shared
      ? `#course=${pack(VERSION, shared.course)}`
      : `#work=${pack(VERSION, shared.assignment)}`;
  if (fragment.length > LONGEST_LINK)
    throw new Error(
      'This is too much for one link. Shorten the instructions, or share the assignments one by one.',
    );
  return fragment;
}

/** Reads a link or its fragment. Throws an error that can be shown to whoever opened it. */
export function readLink(link: string): Shared {
  const [, kind, packed] = /#(work|course)(?:=|%3D)(.*)$/is.exec(link) ?? [];
  if (!kind) throw new Error(DAMAGED_LINK);
  const data = unpack(packed, VERSION);
  const result =
    kind === 'course'
      ? v.safeParse(v.object({ course: courseSchema }), { course: data })
      : v.safeParse(v.object({ assignment: assignmentSchema }), { assignment: data });
  if (!result.success) throw new Error(DAMAGED_LINK);
  return result.output;
}
