import { useState, type ReactNode } from 'react';
import {
  LONGEST_INSTRUCTIONS,
  LONGEST_TITLE,
  pointsOf,
  sum,
  titleOf,
  type Assignment,
} from '../../src/classroom/assignment.ts';
import {
  formatMinutes,
  itemsWith,
  resolveItems,
  unmetNeeds,
  type Catalog,
} from '../../src/classroom/catalog.ts';
import { scormOf } from '../../src/classroom/lms/scorm.ts';
import { recordSent } from '../../src/classroom/versions.ts';
import { download, fileNamePart } from '../../src/links/download.ts';
import { assignmentLink, printLink } from '../assignment/links.ts';
import { Button } from '../common/Button.tsx';
import { useReport } from '../common/use-report.tsx';
import { copyLink } from './copy-link.ts';
import { DueFields } from './DueFields.tsx';
import { PointsField } from './PointsField.tsx';
import { SentNotice } from './SentNotice.tsx';
import type { Teaching } from './use-course.ts';

export function AssignmentForm({
  course,
  assignment,
  saveAssignment,
  catalog,
}: Teaching & { catalog: Catalog }): ReactNode {
  const [report, attempt] = useReport();
  const [isShared, setIsShared] = useState(false);
  const { items } = assignment;
  const change = (changes: Partial<Assignment>): void => saveAssignment({ ...assignment, ...changes });
  const { known, missing } = resolveItems(assignment, catalog);
  const earlier = course.assignments.slice(0, Math.max(0, course.assignments.indexOf(assignment)));
  const share = (work: (link: string) => string | Promise<string>): void =>
    void attempt(() => {
      if (known.length === 0) throw new Error('Pick something from the outline first.');
      const link = assignmentLink(assignment);
      setIsShared(true);
      recordSent(assignment);
      return work(link);
    });
  const saveScorm = (link: string): string => {
    download(`${fileNamePart(titleOf(assignment))}-scorm.zip`, scormOf(assignment, link), 'application/zip');
    return 'The package is saved. Upload it to your LMS as SCORM 1.2.';
  };

  return (
    <section className="tile tool" aria-label="Set it up and send it">
      <h2>2. Set it up and send it</h2>
      <SentNotice assignment={assignment} catalog={catalog} onRestore={(sent) => change({ items: sent })} />
      <label className="field">
        Title
        <input
          maxLength={LONGEST_TITLE}
          value={assignment.title}
          onChange={({ target }) => change({ title: target.value })}
        />
      </label>
      <label className="field">
        Instructions
        <textarea
          rows={2}
          maxLength={LONGEST_INSTRUCTIONS}
          value={assignment.instructions}
          onChange={({ target }) => change({ instructions: target.value })}
        />
      </label>
      <DueFields due={assignment.due} onChange={(due) => change({ due })} />
      <div className="button-row">
        {(['hints', 'solutions'] as const).map((help) => (
          <label key={help} className="switch">
            <input
              type="checkbox"
              checked={assignment[help]}
              onChange={({ target }) => change({ [help]: target.checked })}
            />
            {`Offer ${help}`}
          </label>
        ))}
      </div>
      <div className="button-row">
        <Button icon="link" look="primary" onClick={() => share(copyLink)}>
          Copy link
        </Button>
        <Button onClick={() => share(saveScorm)}>Download SCORM package</Button>
        {known.length > 0 && (
          <a className="button quiet" href={printLink(assignment)} onClick={() => recordSent(assignment)}>
            Print
          </a>
        )}
      </div>
      {report}
      {isShared && (
        <label className="field">
          The link. It changes with every edit, so send it last.
          <input readOnly value={assignmentLink(assignment)} onFocus={({ target }) => target.select()} />
        </label>
      )}
      <h3>{`${known.length} items · ${pointsOf(known)} points · about ${formatMinutes(sum(known.map(({ minutes }) => minutes)))}`}</h3>
      {missing.length > 0 && <p className="notice warning">The book no longer has {missing.join(', ')}.</p>}
      {unmetNeeds(assignment, earlier, catalog).map(({ needed, by }) => (
        <p key={needed.id} className="notice">
          {`“${by}” relies on ${needed.section.number} ${needed.title}, which is not assigned yet.`}
          <Button look="quiet" onClick={() => change({ items: itemsWith(items, [needed], catalog) })}>
            Add the reading
          </Button>
        </p>
      ))}
      <ol className="rows">
        {known.map(({ id, title, kind, section, points }) => (
          <li key={id}>
            <div>
              {title}
              <small>{`${kind} · section ${section.number}`}</small>
            </div>
            <small aria-hidden="true">Points</small>
            <PointsField
              label={`Points for ${title}`}
              value={points}
              onChange={(next) =>
                change({ items: items.map((item) => (item.id === id ? { id, points: next } : item)) })
              }
            />
            <Button
              icon="close"
              look="quiet"
              label={`Remove ${title}`}
              onClick={() => change({ items: items.filter((item) => item.id !== id) })}
            />
          </li>
        ))}
      </ol>
    </section>
  );
}
