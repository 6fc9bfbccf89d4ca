import { useMemo, useState, type ReactNode } from 'react';
import { labelOf, MOST_ROSTER_MEGABYTES } from '../../src/classroom/roster/entry.ts';
import { layoutOf } from '../../src/classroom/roster/layout.ts';
import { fileSource, textSource, type Source } from '../../src/classroom/roster/source.ts';
import { layoutFor, studentsIn, type Layout } from '../../src/classroom/roster/students.ts';
import { plural } from '../../src/text/plural.ts';
import { bytesOf } from '../../src/text/text-file.ts';
import { Button } from '../common/Button.tsx';
import { Choices } from '../common/Choices.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';
import { RosterTable } from './RosterTable.tsx';
import type { SavedRoster } from './use-roster.ts';

/** A roster that is being read. It is put to use once it has no doubts and no error. */
interface Draft {
  source?: Source;
  reading: number;
  layout: Layout;
  doubts: string[];
  isInUse?: boolean;
}

export function RosterForm({ roster, isOwn, save, dropOwn }: SavedRoster): ReactNode {
  const [report, attempt] = useReport();
  const [pasted, setPasted] = useState('');
  const [draft, setDraft] = useState<Draft>();
  const stored = useMemo(() => layoutFor(roster), [roster]);
  const shown = draft ?? { reading: 0, layout: stored, doubts: [], isInUse: true };
  const { source, layout, doubts } = shown;

  const take = (next: Draft): string => {
    setDraft({ ...next, isInUse: false });
    const students = studentsIn(next.layout);
    if (next.doubts.length > 0) return '';
    save(students);
    setDraft({ ...next, isInUse: true });
    return `Read ${plural(students.length, 'student')}, starting with ${labelOf(students[0])}.`;
  };
  const read = (from: Source, reading = 0): string => {
    const { doubts: unsure, ...found } = layoutOf(from.readings[reading]?.table() ?? []);
    return take({
      source: from,
      reading,
      layout: found,
      doubts: [...(from.doubt ? [from.doubt] : []), ...unsure],
    });
  };
  const open = async (file: File): Promise<string> =>
    read(await fileSource(await bytesOf(file, { mostMegabytes: MOST_ROSTER_MEGABYTES, noun: 'roster' })));
  const leave = (action: () => void, said: string): void =>
    void attempt(() => (action(), setDraft(undefined), said));

  return (
    <section className="tile tool" aria-label="Roster">
      <h2>{roster.length > 0 ? `Roster: ${plural(roster.length, 'student')}` : 'Roster (optional)'}</h2>
      <label className="field">
        Paste rows from a spreadsheet, or choose a CSV or .xlsx file. It serves the whole course.
        <textarea rows={2} value={pasted} onChange={({ target }) => setPasted(target.value)} />
      </label>
      <div className="button-row">
        <Button disabled={pasted.trim() === ''} onClick={() => void attempt(() => read(textSource(pasted)))}>
          Use these rows
        </Button>
        <FileButton onFiles={([file]) => void attempt(() => open(file))}>Choose a roster</FileButton>
        {roster.length > 0 && (
          <Button
            look="quiet"
            onClick={() =>
              leave(
                isOwn ? dropOwn : () => save([]),
                isOwn ? 'The course’s roster is in use.' : 'The roster is removed.',
              )
            }
          >
            {isOwn ? 'Use the course’s roster' : 'Remove the roster'}
          </Button>
        )}
      </div>
      {isOwn && (
        <p className="notice">This assignment has a roster of its own, which differs from the course’s.</p>
      )}
      {report}
      {!shown.isInUse && layout.rows.length > 0 && (
        <div className="notice warning tool">
          <p role="status">
            {[...doubts, 'This roster is not in use yet. You can correct it below.'].join(' ')}
          </p>
          <div className="button-row">
            {doubts.length > 0 && (
              <Button look="primary" onClick={() => void attempt(() => take({ ...shown, doubts: [] }))}>
                Use this roster
              </Button>
            )}
            <Button look="quiet" onClick={() => leave(() => {}, '')}>
              Leave it
            </Button>
          </div>
        </div>
      )}
      {source?.choice && (
        <Choices
          label={source.choice}
          options={Object.fromEntries(source.readings.map(({ label }, index) => [index, label]))}
          value={String(shown.reading)}
          onChange={(reading) => void attempt(() => read(source, Number(reading)))}
        />
      )}
      {layout.rows.length > 0 && (
        <RosterTable
          layout={layout}
          isFromFile={source !== undefined}
          onChange={(next) => void attempt(() => take({ ...shown, layout: next }))}
        />
      )}
    </section>
  );
}
