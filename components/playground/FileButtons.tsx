import { useState, type ReactNode } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { changeFiles, fileNameFrom, withRenamed } from '../../src/storage/program-files.ts';
import { MAIN_FILE } from '../../src/storage/programs.ts';
import { Button } from '../common/Button.tsx';
import type { Bench } from '../workbench/Workbench.tsx';
import { NameDialog, type Naming } from './NameDialog.tsx';
import type { Deletion } from './ProgramBar.tsx';

interface Props extends Bench {
  id: string;
  book: Files;
  onDeleted(deletion: Deletion): void;
}

/** Adds, renames and deletes a program's files. A run starts at the main file, so that one stays. */
export function FileButtons({ id, book, open, tab, onDeleted }: Props): ReactNode {
  const [asking, setAsking] = useState<'add' | 'rename'>();
  const { active, select } = tab;
  const paths = Object.keys(open.files);
  const change = (changed: (files: Files) => Files): void => changeFiles(id, book, changed, Date.now());

  const namings: Record<'add' | 'rename', Naming> = {
    add: {
      title: 'Add a file',
      action: 'Add',
      hint: `Run starts at ${MAIN_FILE}. To use what a file called stack.ts exports, write import { Stack } from './stack.ts'.`,
      onName(typed) {
        const path = fileNameFrom(typed, paths);
        change((files) => ({ ...files, [path]: '' }));
        select(path);
      },
    },
    rename: {
      title: `Rename ${active}`,
      action: 'Rename',
      initial: active,
      hint: 'Imports of this file will be changed to match.',
      onName(typed) {
        const path = fileNameFrom(
          typed,
          paths.filter((other) => other !== active),
        );
        change((files) => withRenamed(files, active, path));
        select(path);
      },
    },
  };
  const remove = (): void => {
    const code = open.files[active];
    change(({ [active]: _, ...rest }) => rest);
    const restore = (files: Files): Files => {
      let path = active;
      while (path in files) path = path.replace(/\.ts$/, '-restored.ts');
      return { ...files, [path]: code };
    };
    onDeleted({ name: active, undo: () => change(restore) });
  };

  return (
    <span className="file-tools file-buttons controls">
      <Button icon="plus" label="Add a file" look="quiet" onClick={() => setAsking('add')} />
      <Button
        icon="pencil"
        label="Rename file"
        look="quiet"
        // A file of the shared module is found by its path.
        disabled={active === MAIN_FILE || active.includes('/')}
        onClick={() => setAsking('rename')}
      />
      <Button
        icon="trash"
        label="Delete file"
        look="quiet"
        disabled={active === MAIN_FILE}
        onClick={remove}
      />
      {asking && <NameDialog {...namings[asking]} onClose={() => setAsking(undefined)} />}
    </span>
  );
}
