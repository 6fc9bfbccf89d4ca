import { useMemo } from 'react';
import type { Files } from '../../src/engine/program.ts';
import { editedWith, isOutdated, replacedBy } from '../../src/storage/edit.ts';
import { edits } from '../../src/storage/work.ts';
import { useStored } from '../common/use-stored.ts';

export interface OpenFiles {
  /** The book's files with the reader's edits over them. */
  files: Files;
  isEdited: boolean;
  isOutdated: boolean;
  otherVersions: Files[];
  change(path: string, code: string): void;
  /** Shows these edits instead. The present ones become another version. */
  replace(edited: Files): void;
}

/** The store is the only copy of an edit, so a keystroke is saved before it is drawn. */
export function useFiles(id: string, book: Files): OpenFiles {
  const edit = useStored(() => edits.get(id));
  const files = useMemo(() => ({ ...book, ...edit?.files }), [book, edit]);
  return {
    files,
    isEdited: Object.keys(edit?.files ?? {}).length > 0,
    isOutdated: isOutdated(edit, book),
    otherVersions: edit?.others ?? [],
    change(path, code) {
      const saved = edits.get(id);
      if (code !== (saved?.files[path] ?? book[path]))
        edits.set(id, editedWith(saved, { [path]: code }, book, Date.now()));
    },
    replace: (edited) => edits.set(id, replacedBy(edits.get(id), edited, book, Date.now())),
  };
}
