import { useState, type ReactNode, type Ref } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { addProgram, BLANK, deleteProgram, renameProgram } from '../../src/storage/programs.ts';
import { Button } from '../common/Button.tsx';
import { useIsLive } from '../common/use-stored.ts';
import { NameDialog } from './NameDialog.tsx';
import type { Programs } from './use-programs.ts';

export interface Deletion {
  name: string;
  undo(): void;
}

interface Props extends Programs {
  /** The current program's. */
  files: Files;
  picker: Ref<HTMLSelectElement>;
  onDeleted(deletion: Deletion): void;
}

export function ProgramBar({ all, current, open, files, picker, onDeleted }: Props): ReactNode {
  const [isRenaming, setIsRenaming] = useState(false);
  const { id, name } = current;
  const add = (newName: string, newFiles: Files): void => open(addProgram(newName, newFiles, Date.now()));
  const remove = (): void => {
    const restore = deleteProgram(id);
    onDeleted({ name, undo: () => open(restore()) });
  };
  return (
    <div className="program-bar controls">
      <select
        ref={picker}
        aria-label="Program"
        disabled={!useIsLive()}
        value={id}
        onChange={(event) => open(event.target.value)}
      >
        {all.map((program) => (
          <option key={program.id} value={program.id}>
            {program.name}
          </option>
        ))}
      </select>
      <Button icon="plus" label="New program" look="quiet" onClick={() => add('New program', BLANK)}>
        <span>New</span>
      </Button>
      <Button icon="pencil" label="Rename program" look="quiet" onClick={() => setIsRenaming(true)}>
        <span>Rename</span>
      </Button>
      <Button icon="copy" label="Duplicate program" look="quiet" onClick={() => add(`${name} copy`, files)}>
        <span>Duplicate</span>
      </Button>
      <Button icon="trash" label="Delete program" look="quiet" onClick={remove}>
        <span>Delete</span>
      </Button>
      {isRenaming && (
        <NameDialog
          title="Rename this program"
          action="Rename"
          initial={name}
          onName={(typed) => renameProgram(id, typed, Date.now())}
          onClose={() => setIsRenaming(false)}
        />
      )}
    </div>
  );
}
