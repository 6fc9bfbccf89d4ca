import type { ReactNode } from 'react';
import { download } from '../../src/links/download.ts';
import { edits } from '../../src/storage/work.ts';
import { Button } from '../common/Button.tsx';
import { StorageWarning } from '../common/StorageWarning.tsx';
import { useIsLive, useSavedWork } from '../common/use-stored.ts';
import { useFiles } from '../workbench/use-files.ts';
import { Versions } from '../workbench/Versions.tsx';

const PREFIX = 'interviews/story-';
const FIELDS = {
  Title: 'A few words that will bring the story back',
  Quality: 'What it shows about you',
  Situation: 'Where, when, and what was at stake',
  Task: 'What you were responsible for',
  Action: 'What you did, and why',
  Result: 'What changed, with a number, and what you learned',
};
const BLANK = Object.fromEntries(Object.keys(FIELDS).map((name) => [name, '']));

/** A story is saved as an edit with a file for each field, so it is exported and merged like code. */
function Story({ id }: { id: string }): ReactNode {
  const open = useFiles(id, BLANK);
  const isLive = useIsLive();
  return (
    <div className="prompt tool">
      {Object.entries(FIELDS).map(([name, hint], index) => (
        <label key={name} className="field">
          {`${name}. ${hint}`}
          <textarea
            rows={index < 2 ? 1 : 3}
            disabled={!isLive}
            value={open.files[name]}
            onChange={({ target }) => open.change(name, target.value)}
          />
        </label>
      ))}
      <Button look="quiet" disabled={!open.isEdited} onClick={() => open.replace({})}>
        Clear this story
      </Button>
      <Versions open={open} />
    </div>
  );
}

export function Worksheet(): ReactNode {
  const saved = useSavedWork() ? Object.keys(edits.all()).filter((id) => id.startsWith(PREFIX)) : [];
  const ids = [...new Set([`${PREFIX}0`, ...saved])].sort();
  const add = (): void =>
    edits.set(PREFIX + Date.now(), { files: {}, originals: {}, at: Date.now(), others: [] });
  const asText = (): string =>
    ids
      .map((id) =>
        Object.keys(FIELDS)
          .map((name) => `${name}: ${edits.get(id)?.files[name] ?? ''}\n`)
          .join(''),
      )
      .join('\n');
  return (
    <>
      {ids.map((id, index) => (
        <details key={id} className="story" open={index === ids.length - 1}>
          <summary>{(saved.includes(id) && edits.get(id)?.files.Title) || `Story ${index + 1}`}</summary>
          <Story id={id} />
        </details>
      ))}
      <div className="toolbar controls">
        <Button onClick={add}>Add a story</Button>
        <Button look="quiet" onClick={() => download('stories.txt', asText(), 'text/plain')}>
          Download as text
        </Button>
      </div>
      <StorageWarning />
    </>
  );
}
