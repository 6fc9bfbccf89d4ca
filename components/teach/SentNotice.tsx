import type { ReactNode } from 'react';
import { pointsOf, sum, type Assignment, type Items } from '../../src/classroom/assignment.ts';
import type { Catalog } from '../../src/classroom/catalog.ts';
import { changesSince, supersededVersion } from '../../src/classroom/versions.ts';
import { someOf } from '../../src/text/some-of.ts';
import { Button } from '../common/Button.tsx';

interface Props {
  assignment: Assignment;
  catalog: Catalog;
  onRestore(items: Items): void;
}

/** What an edit does to students who have the link already. */
export function SentNotice({ assignment, catalog, onRestore }: Props): ReactNode {
  const last = supersededVersion(assignment);
  if (!last) return null;
  const { added, removed, repriced } = changesSince(last, assignment.items);
  const titles = (ids: string[]): string => someOf(ids.map((id) => `“${catalog.get(id)?.title ?? id}”`));
  const unseen = pointsOf(assignment.items.filter(({ id }) => added.includes(id)));
  const total = pointsOf(assignment.items);
  const sentences = [
    added.length > 0 && `You added ${titles(added)}.`,
    removed.length > 0 && `You removed ${titles(removed)}.`,
    repriced.length > 0 && `You changed the points for ${titles(repriced)}.`,
    unseen > 0
      ? `Students with the old link cannot see what is new, which lowers their percentage: they can earn at most ${sum([total, -unseen])} of ${total} points.`
      : `Students with the old link still see the old list, but are graded by this one, out of ${total} points.`,
    'Send the new link, and upload any SCORM package again.',
  ];
  return (
    <div className="notice warning tool">
      <p role="status">
        <b>If you have already sent this assignment: </b>
        {sentences.filter(Boolean).join(' ')}
      </p>
      <Button onClick={() => onRestore(last)}>Go back to the version sent</Button>
    </div>
  );
}
