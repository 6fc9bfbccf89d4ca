import { useRef, useState, type ReactNode } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { BLANK, FIRST_PROGRAM } from '../../src/storage/programs.ts';
import { Button } from '../common/Button.tsx';
import { useFiles } from '../workbench/use-files.ts';
import { Workbench } from '../workbench/Workbench.tsx';
import { FileButtons } from './FileButtons.tsx';
import { LinkNotice } from './LinkNotice.tsx';
import { ProgramBar, type Deletion } from './ProgramBar.tsx';
import { usePrograms } from './use-programs.ts';

interface Props {
  /** What the first program starts as. */
  starter: Files;
  /** The starter's listing. */
  children: ReactNode;
}

export function Playground({ starter, children }: Props): ReactNode {
  const programs = usePrograms();
  const { link, linkError } = programs;
  const { id } = programs.current;
  const book = id === FIRST_PROGRAM ? starter : BLANK;
  const { files } = useFiles(id, book);
  const isAsLinked = link && JSON.stringify({ ...BLANK, ...link.files }) === JSON.stringify(files);
  const moment = isAsLinked ? link.moment : undefined;

  // Undone last first, so a file always finds its program again.
  const [deletions, setDeletions] = useState<Deletion[]>([]);
  const onDeleted = (deletion: Deletion): void => setDeletions([...deletions, deletion]);
  const deleted = deletions.at(-1);
  const picker = useRef<HTMLSelectElement>(null);
  const keepOnly = (rest: Deletion[]): void => {
    setDeletions(rest);
    // The button that was pressed goes with the notice.
    if (rest.length === 0) picker.current?.focus();
  };
  const undo = (): void => {
    deleted?.undo();
    keepOnly(deletions.slice(0, -1));
  };

  return (
    <>
      <ProgramBar {...programs} files={files} picker={picker} onDeleted={onDeleted} />
      <div className="playground-notices">
        {linkError && (
          <p className="notice error" role="alert">
            {linkError}
          </p>
        )}
        {deleted && (
          <p className="notice offer">
            <span role="alert">{`Deleted “${deleted.name}”.`}</span>
            <Button onClick={undo}>Undo delete</Button>
            <Button icon="close" label="Dismiss" look="quiet" onClick={() => keepOnly([])} />
          </p>
        )}
      </div>
      <Workbench
        key={id}
        id={id}
        files={book}
        moment={moment}
        header={(bench) => isAsLinked && <LinkNotice {...bench} moment={moment} />}
        afterTabs={(bench) => <FileButtons {...bench} id={id} book={book} onDeleted={onDeleted} />}
      >
        {book === starter && children}
      </Workbench>
    </>
  );
}
