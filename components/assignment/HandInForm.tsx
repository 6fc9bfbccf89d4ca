import { useState, type ReactNode } from 'react';
import { titleOf, type Assignment } from '../../src/classroom/assignment.ts';
import type { Assigned } from '../../src/classroom/catalog.ts';
import { isDone, isDoneHere, student } from '../../src/classroom/following.ts';
import { LONGEST_NAME, writeHandIn } from '../../src/classroom/hand-in.ts';
import { bestAnswerTo, recheck } from '../../src/classroom/recheck.ts';
import { download, fileNamePart } from '../../src/links/download.ts';
import { someOf } from '../../src/text/some-of.ts';
import { Button } from '../common/Button.tsx';
import { useReport } from '../common/use-report.tsx';

const titlesOf = (items: Assigned[]): string =>
  someOf(
    items.map(({ title }) => `“${title}”`),
    10,
  );

/** What the student should know about their answers. Nothing here may stop the file from being saved. */
async function warningsOn(items: Assigned[], at: number): Promise<string[]> {
  const answered = items.filter(({ id }) => bestAnswerTo(id) !== undefined);
  if (answered.length === 0) return [];
  try {
    const { loadChecks, markInSandbox } = await import('./mark-in-sandbox.ts');
    const [checks, { signal }] = [await loadChecks(answered), new AbortController()];
    const result = await recheck(
      answered.map(({ id }) => id),
      (work) => markInSandbox(checks, { work, read: [] }, { signal, isAlone: false }),
      at,
    );
    const [lapsed, unchecked] = [result.lapsed, result.unchecked].map((ids) =>
      items.filter(({ id }) => ids.includes(id)),
    );
    return [
      lapsed.length > 0 &&
        `What passed before no longer passes for ${titlesOf(lapsed)}. Open it, press Check to see why, and hand in again.`,
      unchecked.length > 0 &&
        `${titlesOf(unchecked)} could not be checked again here. Your instructor’s check decides.`,
    ].filter((warning) => warning !== false);
  } catch {
    return [
      'Your answers could not be checked again, because the checks did not load. They are all in the file.',
    ];
  }
}

export function HandInForm({ assignment, items }: { assignment: Assignment; items: Assigned[] }): ReactNode {
  const [report, attempt] = useReport();
  const [warnings, setWarnings] = useState<string[]>([]);
  const [isChecking, setIsChecking] = useState(false);
  const handIn = async (): Promise<string> => {
    const [name, id] = ['name', 'id'].map((key) => student.get(key)?.trim() ?? '');
    if (!name || !id)
      throw new Error(
        `Enter your ${name ? 'id or email' : 'name'} first, so that your instructor knows whose work this is.`,
      );
    // Taken now, so that checking cannot make it late.
    const at = Date.now();
    setIsChecking(true);
    const found = await warningsOn(items, at);
    setIsChecking(false);
    const elsewhere = items.filter((item) => isDone(item.id) && !isDoneHere(item.id));
    const missing = `You did ${titlesOf(elsewhere)} on another device. That counts in your LMS, but is not in this file.`;
    setWarnings(elsewhere.length > 0 ? [...found, missing] : found);
    const file = `${fileNamePart(titleOf(assignment))}-${fileNamePart(name)}.json`;
    download(file, writeHandIn(assignment, { name, id }, at), 'application/json');
    const done = items.filter((item) => isDoneHere(item.id));
    return `Saved ${file}, with ${done.length} of ${items.length} items done. Nothing has been sent: give that file to your instructor.`;
  };
  return (
    <form
      className="tile tool controls"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isChecking) void attempt(handIn);
      }}
    >
      <p>
        Hand in checks your answers again and saves them in one file. You can hand in again later; the latest
        file counts.
      </p>
      <div className="button-row">
        {Object.entries({ name: 'Your name', id: 'Student id or email' }).map(([key, label]) => (
          <label key={key} className="field grows">
            {label}
            <input
              maxLength={LONGEST_NAME}
              value={student.get(key) ?? ''}
              onChange={({ target }) => student.set(key, target.value)}
            />
          </label>
        ))}
        <Button type="submit" look="primary" disabled={isChecking}>
          Hand in
        </Button>
      </div>
      {isChecking ? <p role="status">Checking your answers…</p> : report}
      {!isChecking &&
        warnings.map((warning) => (
          <p key={warning} className="notice warning" role="alert">
            {warning}
          </p>
        ))}
    </form>
  );
}
