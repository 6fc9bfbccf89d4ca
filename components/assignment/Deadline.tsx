import type { ReactNode } from 'react';
import { deadlineOf, formatInstant, type Due } from '../../src/classroom/deadline.ts';

/** In the zone of whoever is looking. */
export function Deadline({ due }: { due?: Due }): ReactNode {
  if (!due) return 'No due date';
  const instant = deadlineOf(due);
  return (
    <>
      Due <time dateTime={new Date(instant).toISOString()}>{formatInstant(instant)}</time>
    </>
  );
}
