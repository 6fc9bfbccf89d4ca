import { useState, type ReactNode } from 'react';
import type { RosterEntry } from '../../src/classroom/results.ts';
import { decodeRoster, MOST_ROSTER_MEGABYTES, parseRoster } from '../../src/classroom/roster.ts';
import { bytesOf } from '../../src/site/text-file.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { useReport } from '../common/use-report.tsx';

export function RosterForm({
  roster,
  onChange,
}: {
  roster: RosterEntry[];
  onChange(roster: RosterEntry[]): void;
}): ReactNode {
  const [report, attempt] = useReport();
  const [pasted, setPasted] = useState('');
  const accept = (text: string): string => {
    const entries = parseRoster(text);
    onChange(entries);
    return `Read ${entries.length} students, starting with ${entries[0].name || entries[0].id || entries[0].email}.`;
  };
  const open = async (file: File): Promise<string> => {
    const { text, isGuess } = decodeRoster(
      await bytesOf(file, { mostMegabytes: MOST_ROSTER_MEGABYTES, noun: 'roster' }),
    );
    return (
      accept(text) +
      (isGuess
        ? ' The file is not Unicode, so it was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”.'
        : '')
    );
  };
  return (
    <section className="tile tool" aria-label="Roster">
      <h2>{roster.length > 0 ? `Roster: ${roster.length} students` : 'Roster (optional)'}</h2>
      <label className="field">
        Paste rows from a spreadsheet, or choose a CSV file
        <textarea rows={2} value={pasted} onChange={({ target }) => setPasted(target.value)} />
      </label>
      <div className="button-row">
        <Button disabled={pasted.trim() === ''} onClick={() => void attempt(() => accept(pasted))}>
          Use these rows
        </Button>
        <FileButton onFiles={([file]) => void attempt(() => open(file))}>Choose a roster</FileButton>
        {roster.length > 0 && (
          <Button look="quiet" onClick={() => void attempt(() => (onChange([]), 'The roster is removed.'))}>
            Remove the roster
          </Button>
        )}
      </div>
      {report}
    </section>
  );
}
