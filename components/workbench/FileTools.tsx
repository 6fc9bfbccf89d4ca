import { useState, type ReactNode } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { urlOf } from '../../src/links/urls.ts';
import { Button } from '../common/Button.tsx';
import { copyText } from '../common/clipboard.ts';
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

  const copy = async (text: string, done: string): Promise<void> =>
    onMessage((await copyText(text)) ? done : `The browser would not copy. Select this yourself: ${text}`);
  const share = async (): Promise<void> => {
    const { [entry]: _, ...tabs } = edited;
    try {
      const { shareFragment } = await import('../../src/links/share.ts');
      const fragment = shareFragment({ 'main.ts': open.files[entry], ...tabs });
      await copy(
        location.origin + urlOf('playground/') + fragment,
        'Link copied. It opens this code in the playground.',
      );
    } catch (error) {
      onMessage((error as Error).message);
    }
  };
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
        onClick={() => void copy(open.files[active], 'Code copied.')}
      />
      <Button icon="link" label="Copy link" look="quiet" onClick={() => void share()} />
    </span>
  );
}
