import { useState, type ReactNode } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { Button } from '../common/Button.tsx';
import { copy, copyLink } from './copy.ts';
import type { OpenFiles } from './use-files.ts';

interface Props {
  open: OpenFiles;
  book: Files;
  active: string;
  onReset(): void;
  onMessage(message: string): void;
}

/** Reset with its undo, Copy, and the share link. */
export function FileTools({ open, book, active, onReset, onMessage }: Props): ReactNode {
  const [undoable, setUndoable] = useState<Files>();
  const [entry] = Object.keys(book);
  const edited = Object.fromEntries(Object.entries(open.files).filter(([path, code]) => code !== book[path]));

  const share = (): Promise<string> => copyLink({ ...edited, [entry]: open.files[entry] }, entry);
  const reset = (): void => {
    if (open.isEdited) {
      setUndoable(edited);
      open.replace({});
    }
    onReset();
  };

  return (
    <span className="file-tools controls">
      {undoable && !open.isEdited && (
        <Button look="quiet" onClick={() => open.replace(undoable)}>
          Undo
        </Button>
      )}
      <Button icon="reset" label="Reset" look="quiet" onClick={reset} />
      <Button
        icon="copy"
        label="Copy"
        look="quiet"
        onClick={() => void copy(open.files[active], 'Code copied.').then(onMessage)}
      />
      <Button icon="link" label="Copy link" look="quiet" onClick={() => void share().then(onMessage)} />
    </span>
  );
}
